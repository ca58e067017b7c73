cmake_minimum_required(VERSION 3.22)
project(CountChanges LANGUAGES CXX)

find_package(Espalier 0.1 REQUIRED)

add_executable(CountChanges CountChanges.cxx)
target_link_libraries(CountChanges PRIVATE Espalier::Filters)
