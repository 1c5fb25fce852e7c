cmake_minimum_required(VERSION 3.25)
project(released-0.2 LANGUAGES CXX)

if(NOT TARGET weir::weir)
  find_package(weir REQUIRED)
endif()

add_executable(weir-released-0.2 plug_in.cpp)
target_link_libraries(weir-released-0.2 PRIVATE weir::weir)
