cmake_minimum_required(VERSION 3.25)
project(released LANGUAGES CXX)

if(NOT TARGET weir::weir)
  find_package(weir 0.1 REQUIRED)
endif()

add_executable(weir-released plug_in.cpp)
target_link_libraries(weir-released PRIVATE weir::weir)
