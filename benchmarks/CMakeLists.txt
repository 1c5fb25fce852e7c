weir_light_library(benchmarks)
target_precompile_headers(weir_benchmarks REUSE_FROM weir_headers)
target_link_libraries(weir_benchmarks PUBLIC weir::verification PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

weir_tests(benchmarks)

if(weir_build_tests)
  file(GLOB sources CONFIGURE_DEPENDS google/*.cpp)
  add_executable(weir-benchmarks ${sources})
  weir_configure(weir-benchmarks)
  target_link_libraries(weir-benchmarks PRIVATE weir::benchmarks weir_xsimd benchmark::benchmark_main)
  target_compile_definitions(weir-benchmarks PRIVATE WEIR_PROGRAM="$<TARGET_FILE:weir>"
                             WEIR_SOURCE="${PROJECT_SOURCE_DIR}" WEIR_PYTHON="${WEIR_PYTHON}")
  add_dependencies(weir-benchmarks weir)
  set_target_properties(weir-benchmarks PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
