cmake_minimum_required(VERSION 3.25)
project(audusse LANGUAGES CXX)

if(NOT TARGET weir::weir)
  find_package(weir REQUIRED)
endif()

add_executable(weir-audusse audusse.cpp)
target_link_libraries(weir-audusse PRIVATE weir::weir)
