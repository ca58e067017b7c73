# The libFuzzer targets, as a project of their own because they need clang. See fuzz.sh.
cmake_minimum_required(VERSION 3.22)
project(EspalierFuzz LANGUAGES C CXX)
set(CMAKE_CXX_STANDARD 17)

set(sanitizers address,undefined)
add_compile_options(-O1 -gline-tables-only -fsanitize=fuzzer-no-link,${sanitizers}
  -fno-sanitize=vptr -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
add_link_options(-fsanitize=fuzzer,${sanitizers})

set(BUILD_TESTING OFF)
set(ESPALIER_USE_PARAVIEW OFF)
set(CMAKE_BUILD_TYPE Fuzz)
add_subdirectory(../.. Espalier EXCLUDE_FROM_ALL)

# RapidJSON adds to a null pointer to learn that its stack is empty.
set_source_files_properties(../../Filters/Read/Trees/Formats/JsonValues.cxx
  ../../Filters/Read/Traces/Chrome/ChromeEvents.cxx ../../Filters/Read/Traces/Chrome/ChromeStart.cxx
  TARGET_DIRECTORY EspalierRead PROPERTIES COMPILE_OPTIONS -fno-sanitize=pointer-overflow)

foreach(format Newick Nexus Xml Json Dot Lines Reports)
  add_executable(Fuzz${format} FuzzTrees.cxx)
  target_compile_definitions(Fuzz${format} PRIVATE FORMAT="${format}")
  target_link_libraries(Fuzz${format} PRIVATE Espalier::Read)
endforeach()

foreach(format Chrome Ninja Timers Sacct Nextflow TextGrid)
  add_executable(Fuzz${format} FuzzTraces.cxx)
  target_compile_definitions(Fuzz${format} PRIVATE FORMAT="${format}")
  target_link_libraries(Fuzz${format} PRIVATE Espalier::Read)
endforeach()

add_executable(FuzzCells FuzzCells.cxx)
target_link_libraries(FuzzCells PRIVATE Espalier::Read Espalier::Intervals)

add_executable(FuzzTable FuzzTable.cxx)
target_link_libraries(FuzzTable PRIVATE Espalier::Read)
