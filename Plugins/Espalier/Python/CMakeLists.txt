# The Python package and the command. They lie in the build tree as they do once installed, and
# find each other by relative paths.
set(package lib/espalier/python/espalier)

# The command runs in the Python that ParaView was built with, since pvpython would take options
# such as --help for itself.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
cmake_path(APPEND ParaView_PREFIX_PATH "${PARAVIEW_PYTHONPATH}" OUTPUT_VARIABLE paraview_modules)
configure_file(espalier.in "${CMAKE_BINARY_DIR}/bin/espalier" @ONLY)
configure_file(espalier/_version.py.in "${CMAKE_BINARY_DIR}/${package}/_version.py" @ONLY)
install(PROGRAMS "${CMAKE_BINARY_DIR}/bin/espalier" DESTINATION bin)
install(FILES "${CMAKE_BINARY_DIR}/${package}/_version.py" DESTINATION "${package}")

file(GLOB files CONFIGURE_DEPENDS espalier/*.py espalier/py.typed)
install(FILES ${files} DESTINATION "${package}")
set(copies "")
foreach(file IN LISTS files)
  cmake_path(GET file FILENAME name)
  set(copy "${CMAKE_BINARY_DIR}/${package}/${name}")
  add_custom_command(OUTPUT "${copy}" DEPENDS "${file}" COMMENT "Copying espalier/${name}" VERBATIM
    COMMAND "${CMAKE_COMMAND}" -E copy "${file}" "${copy}")
  list(APPEND copies "${copy}")
endforeach()
add_custom_target(EspalierPython ALL DEPENDS ${copies})
add_dependencies(Espalier EspalierPython)
