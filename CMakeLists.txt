cmake_minimum_required(VERSION 3.25)
project(weir VERSION 0.2.0 LANGUAGES CXX
        DESCRIPTION "Verification and benchmarks for well-balanced schemes")

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
endif()

set(WEIR_TESTS AUTO CACHE STRING
    "Build tests and benchmarks: ON, OFF, or AUTO for whenever their libraries are found")
option(WEIR_FMA "Let the compiler fuse multiplications and additions" OFF)
option(WEIR_UNITY "Compile each subject folder as one unit, which is quicker" ON)
option(WEIR_WERROR "Treat warnings as errors" OFF)

include(cmake/Dependencies.cmake)
include(cmake/Layers.cmake)
include(cmake/Targets.cmake)
include(cmake/PrecompiledHeaders.cmake)

if(weir_build_tests)
  enable_testing()
endif()

foreach(layer IN LISTS weir_layers)
  add_subdirectory(${layer})
endforeach()

if(weir_build_tests)
  add_subdirectory(examples/audusse)
  weir_configure(weir-audusse PUBLIC_HEADERS_ONLY)
  add_subdirectory(examples/muscl)
  foreach(target weir-muscl muscl-test)
    weir_configure(${target} PUBLIC_HEADERS_ONLY)
    weir_optimise_lightly(${target})
  endforeach()
  foreach(target muscl-c muscl-single muscl-double muscl-quad)
    target_compile_options(${target} PRIVATE ${weir_contraction} -Wall -Wextra $<$<BOOL:${WEIR_WERROR}>:-Werror>)
  endforeach()
  add_subdirectory(cli/tests/release-0.1)
  add_subdirectory(cli/tests/release-0.2)
  foreach(target weir-released weir-released-0.2)
    weir_configure(${target} PUBLIC_HEADERS_ONLY)
    weir_optimise_lightly(${target})
  endforeach()
  add_subdirectory(python)
  add_test(NAME tools.Scripts COMMAND ${WEIR_PYTHON} -B -m pytest -q --tb=short -p no:cacheprovider
                                      ${PROJECT_SOURCE_DIR}/tools/tests)
  weir_script_test(Installed -DBUILD=${PROJECT_BINARY_DIR} -DGENERATOR=${CMAKE_GENERATOR}
                   -DCOMPILER=${CMAKE_CXX_COMPILER} -DFLAGS=${CMAKE_CXX_FLAGS})
  weir_script_test(Includes)
  weir_script_test(CacheKey)
endif()

include(cmake/Install.cmake)
