# Finds every library, and names all the missing ones in one message.

set(weir_missing "")
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 12)
  list(APPEND weir_missing "GCC 12 or later, in place of ${CMAKE_CXX_COMPILER_VERSION}")
endif()
if(POLICY CMP0167)
  cmake_policy(SET CMP0167 OLD)  # conda-forge's headers of Boost come with no CMake package
endif()
macro(weir_find package debian_name)
  find_package(${package} ${ARGN} QUIET)
  if(NOT ${package}_FOUND)
    list(APPEND weir_missing "${package} (Debian: ${debian_name})")
  endif()
endmacro()

weir_find(Boost libboost-dev 1.74)
weir_find(xsimd libxsimd-dev)
weir_find(Eigen3 libeigen3-dev NO_MODULE)
weir_find(fmt libfmt-dev)
weir_find(CLI11 libcli11-dev)
weir_find(tomlplusplus libtomlplusplus-dev)
weir_find(nlohmann_json nlohmann-json3-dev)
weir_find(FastFloat libfast-float-dev)
weir_find(Threads g++)
set(weir_missing_for_program "${weir_missing}")

# Outside macOS, packaged libraries are built for libstdc++, and a program with libc++ cannot link
# to them. fmt and toml++ also work from their headers alone.
include(CheckCXXSymbolExists)
check_cxx_symbol_exists(_LIBCPP_VERSION cstddef WEIR_HAS_LIBCXX)
set(weir_fmt fmt::fmt)
set(weir_toml tomlplusplus::tomlplusplus)
if(WEIR_HAS_LIBCXX AND NOT APPLE)
  set(weir_fmt $<BUILD_INTERFACE:fmt::fmt-header-only>)
  add_library(weir_toml_headers INTERFACE IMPORTED)
  target_include_directories(weir_toml_headers INTERFACE
                             $<TARGET_PROPERTY:${weir_toml},INTERFACE_INCLUDE_DIRECTORIES>)
  set(weir_toml $<BUILD_INTERFACE:weir_toml_headers>)
  if(WEIR_TESTS STREQUAL "AUTO")
    set(WEIR_TESTS OFF)
  endif()
endif()

function(weir_has_test_modules result python)
  execute_process(COMMAND ${python} -c "import numpy, pytest" RESULT_VARIABLE status ERROR_QUIET)
  if(NOT status EQUAL 0)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()

set(weir_build_tests OFF)
if(WEIR_TESTS AND (PROJECT_IS_TOP_LEVEL OR NOT WEIR_TESTS STREQUAL "AUTO"))
  weir_find(GTest "libgtest-dev, libgmock-dev" CONFIG)
  weir_find(rapidcheck librapidcheck-dev)
  weir_find(benchmark libbenchmark-dev)
  include(CheckLanguage)
  check_language(Fortran)
  if(NOT CMAKE_Fortran_COMPILER)
    unset(CMAKE_Fortran_COMPILER CACHE)
    list(APPEND weir_missing "a Fortran compiler (Debian: gfortran)")
  endif()
  find_program(WEIR_PYTHON python3 VALIDATOR weir_has_test_modules)
  if(NOT WEIR_PYTHON)
    list(APPEND weir_missing "Python with numpy and pytest (Debian: python3-numpy, python3-pytest)")
  endif()
  if(NOT weir_missing)
    set(weir_build_tests ON)
  elseif(WEIR_TESTS STREQUAL "AUTO")
    message(STATUS "Not building the tests; missing: ${weir_missing}")
    set(weir_missing "${weir_missing_for_program}")
  endif()
endif()

if(weir_missing)
  list(JOIN weir_missing "\n  " weir_missing)
  message(FATAL_ERROR "These are missing:\n  ${weir_missing}\n"
                      "environment.yml has them all, from conda-forge.")
endif()

# Debian's xsimd target also asks for xtl, which weir does not use.
add_library(weir_xsimd INTERFACE IMPORTED)
target_include_directories(weir_xsimd INTERFACE $<TARGET_PROPERTY:xsimd,INTERFACE_INCLUDE_DIRECTORIES>)

include(CheckCXXSourceCompiles)
include(CMakePushCheckState)
cmake_push_check_state(RESET)
set(CMAKE_REQUIRED_LIBRARIES quadmath)
check_cxx_source_compiles("#include <quadmath.h>
  int main(int n, char**) { return sqrtq(n) > 2; }" WEIR_HAS_QUADMATH)
cmake_pop_check_state()
option(WEIR_QUADMATH "Take quad from libquadmath, not from cpp_bin_float_quad" ${WEIR_HAS_QUADMATH})

# What every user of weir/number.hpp must define alike.
set(weir_number_definitions $<$<BOOL:${WEIR_QUADMATH}>:WEIR_QUADMATH>)
if(WEIR_HAS_LIBCXX AND Boost_VERSION VERSION_LESS 1.81)
  list(APPEND weir_number_definitions BOOST_NO_CXX98_FUNCTION_BASE)  # which libc++ has dropped
endif()
