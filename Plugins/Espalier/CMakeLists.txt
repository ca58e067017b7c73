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

file(GLOB proxies CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/Proxies/*.xml")

paraview_add_plugin(Espalier
  VERSION "${Espalier_VERSION}"
  REQUIRED_ON_CLIENT
  REQUIRED_ON_SERVER
  MODULES ${modules}
  MODULE_FILES ${module_files}
  SERVER_MANAGER_XML ${proxies}
  XML_DOCUMENTATION OFF)
