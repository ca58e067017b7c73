# CPack runs this on the staged tree, for each kind of package.
if(CPACK_GENERATOR STREQUAL "DEB")
  set(usr "${CPACK_TEMPORARY_DIRECTORY}/usr")
  file(MAKE_DIRECTORY "${usr}/lib/python3/dist-packages")
  file(CREATE_LINK ../../espalier/python/espalier "${usr}/lib/python3/dist-packages/espalier" SYMBOLIC)
  file(CREATE_LINK LICENSE "${usr}/share/doc/espalier/copyright" SYMBOLIC)
endif()
