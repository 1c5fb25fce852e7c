# One scheme in C++, C and Fortran. The solver files are copied beside their programs.
cmake_minimum_required(VERSION 3.25)
project(muscl LANGUAGES CXX C Fortran)

if(NOT TARGET weir::weir)
  find_package(weir REQUIRED)
endif()
get_target_property(weir_headers weir::weir INTERFACE_INCLUDE_DIRECTORIES)
string(REGEX REPLACE "\\$<BUILD_INTERFACE:([^>]*)>" "\\1" weir_headers "${weir_headers}")
find_path(weir_include weir/rate.h PATHS ${weir_headers} NO_DEFAULT_PATH NO_CACHE REQUIRED)

add_executable(weir-muscl main.cpp)
target_link_libraries(weir-muscl PRIVATE weir::weir)

find_package(GTest)
if(GTest_FOUND)
  add_executable(muscl-test muscl_test.cpp)
  target_link_libraries(muscl-test PRIVATE weir::weir GTest::gtest)
endif()

add_executable(muscl-c muscl.c)
target_include_directories(muscl-c PRIVATE ${weir_include})
target_link_libraries(muscl-c PRIVATE m)
configure_file(c.toml c.toml COPYONLY)

foreach(pair single=real32 double=real64 quad=real128)
  string(REGEX MATCH "(.*)=(.*)" pair ${pair})
  add_executable(muscl-${CMAKE_MATCH_1} ${weir_include}/weir/rate.F90 muscl.f90)
  target_compile_definitions(muscl-${CMAKE_MATCH_1} PRIVATE WEIR_KIND=${CMAKE_MATCH_2})
  set_target_properties(muscl-${CMAKE_MATCH_1} PROPERTIES Fortran_MODULE_DIRECTORY ${CMAKE_MATCH_1})
endforeach()
configure_file(fortran.toml fortran.toml COPYONLY)
