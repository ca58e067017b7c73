option(ESPALIER_USE_QT "Build the icons, the help pages and the menu of examples" ${PARAVIEW_USE_QT})
if(ESPALIER_USE_QT AND NOT PARAVIEW_USE_QT)
  message(FATAL_ERROR "ESPALIER_USE_QT is on, but this ParaView was built without Qt.")
endif()

file(GLOB module_files CONFIGURE_DEPENDS
  "${Espalier_SOURCE_DIR}/Filters/*/vtk.module"
  "${Espalier_SOURCE_DIR}/Representations/*/vtk.module"
  "${CMAKE_CURRENT_SOURCE_DIR}/ServerManager/vtk.module")
set(modules "")
foreach(module_file IN LISTS module_files)
  cmake_path(GET module_file PARENT_PATH folder)
  cmake_path(GET folder FILENAME name)
  list(APPEND modules "Espalier::${name}")
endforeach()

# Bases come first: a GUI that is already running aborts on a proxy whose base it has not yet read.
set(bases DiagramRepresentation TextReader TreeBrowser TreeMatching)
list(TRANSFORM bases REPLACE ".+" "${CMAKE_CURRENT_SOURCE_DIR}/Proxies/\\0.xml")
file(GLOB proxies CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/Proxies/*.xml")
list(PREPEND proxies ${bases})
list(REMOVE_DUPLICATES proxies)

paraview_add_plugin(Espalier
  VERSION "${Espalier_VERSION}"
  REQUIRED_ON_CLIENT
  REQUIRED_ON_SERVER
  MODULES ${modules}
  MODULE_FILES ${module_files}
  SERVER_MANAGER_XML ${proxies}
  XML_DOCUMENTATION OFF)

# Puts files in share/espalier/<folder>, in the build tree as in the installed one. The plugin finds
# them from its own place, so the path does not follow CMAKE_INSTALL_DATADIR.
function(espalier_share folder)
  file(GLOB files CONFIGURE_DEPENDS ${ARGN})
  set(copies "")
  foreach(file IN LISTS files)
    cmake_path(GET file FILENAME name)
    set(copy "${CMAKE_BINARY_DIR}/share/espalier/${folder}/${name}")
    add_custom_command(OUTPUT "${copy}" DEPENDS "${file}" COMMENT "Copying ${name}"
      COMMAND "${CMAKE_COMMAND}" -E copy "${file}" "${copy}" VERBATIM)
    list(APPEND copies "${copy}")
  endforeach()
  add_custom_target(EspalierShare_${folder} DEPENDS ${copies})
  add_dependencies(Espalier EspalierShare_${folder})
  install(FILES ${files} DESTINATION "share/espalier/${folder}")
endfunction()

espalier_share(data "${Espalier_SOURCE_DIR}/Data/*")
espalier_share(examples "${Espalier_SOURCE_DIR}/Documentation/Examples/*.py")
