weir_light_library(reports)
weir_join_folders(pages plots)
target_precompile_headers(weir_reports REUSE_FROM weir_headers)
target_link_libraries(weir_reports PUBLIC weir::benchmarks PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

weir_tests(reports LIBRARIES nlohmann_json::nlohmann_json)
