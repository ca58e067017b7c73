add_executable(LayoutWork EXCLUDE_FROM_ALL LayoutWork.cxx)
target_link_libraries(LayoutWork PRIVATE Espalier::Hierarchy)
espalier_warnings(LayoutWork)
