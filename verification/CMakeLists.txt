string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
set(flags ${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}} ${weir_code_flags})
if(NOT WEIR_QUADMATH)
  list(APPEND flags "(quad by cpp_bin_float)")
endif()
list(JOIN flags " " flags)
set(facts ${CMAKE_CURRENT_BINARY_DIR}/build_facts.cpp)
add_custom_target(weir_build_facts
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DOUTPUT=${facts}
          -DVERSION=${PROJECT_VERSION} "-DFLAGS=${flags}"
          "-DCOMPILER=${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}"
          -P ${PROJECT_SOURCE_DIR}/cmake/BuildFacts.cmake
  BYPRODUCTS ${facts} VERBATIM)

weir_light_library(verification ${facts})
weir_join_folders(checks examination)
weir_join_folders(measure disturbances papers manuscript studies)
weir_join_folders(run outside search)
target_precompile_headers(weir_verification REUSE_FROM weir_headers)
target_link_libraries(weir_verification PUBLIC weir::references PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen>)
weir_compile_with($<${weir_is_release}:-O2> disturbances/eigenvalues.cpp)

weir_tests(verification)
if(weir_build_tests)
  add_test(NAME verification.Mutation COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/tests/mutation_test.py)
endif()

# `./run fuzz` links this with libFuzzer. Otherwise it is only compiled. Of this layer it needs few files.
if(WEIR_FUZZ)
  add_executable(weir-fuzz fuzz/readers.cpp outside/outside_solver.cpp outside/rate_protocol.cpp
                           outside/solver_file.cpp)
  target_link_options(weir-fuzz PRIVATE -fsanitize=fuzzer)
elseif(weir_build_tests)
  add_library(weir-fuzz OBJECT fuzz/readers.cpp)
endif()
if(TARGET weir-fuzz)
  weir_configure(weir-fuzz)
  weir_optimise_lightly(weir-fuzz)
  target_link_libraries(weir-fuzz PRIVATE weir::references)
endif()
