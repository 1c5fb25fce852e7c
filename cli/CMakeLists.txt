weir_light_library(cli)
weir_join_folders(arguments commands library)
target_precompile_headers(weir_cli REUSE_FROM weir_headers)
target_include_directories(weir_cli PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(weir_cli PUBLIC weir::reports PRIVATE $<BUILD_INTERFACE:CLI11::CLI11>)

# What a plug-in links to.
add_library(weir::weir ALIAS weir_cli)
set_target_properties(weir_cli PROPERTIES EXPORT_NAME weir)
target_compile_options(weir_cli INTERFACE ${weir_contraction})

add_executable(weir main.cpp)
weir_configure(weir)
target_link_libraries(weir PRIVATE weir::cli)
set_target_properties(weir PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

weir_tests(cli LIBRARIES nlohmann_json::nlohmann_json)
if(TARGET cli_tests)
  add_library(weir-small-library MODULE tests/library/small.cpp)
  add_executable(weir-unjudged tests/library/unjudged.cpp)
  weir_configure(weir-unjudged)
  weir_optimise_lightly(weir-unjudged)
  target_link_libraries(weir-unjudged PRIVATE weir::weir GTest::gtest)
  add_dependencies(cli_tests weir-unjudged weir weir-audusse weir-released weir-small-library weir-muscl muscl-c
                   muscl-single muscl-double muscl-quad muscl-test weir-released-0.2)
  target_compile_definitions(cli_tests PRIVATE WEIR_PROGRAM="$<TARGET_FILE:weir>"
                                               WEIR_PLUG_IN="$<TARGET_FILE:weir-audusse>"
                                               WEIR_RELEASED_PLUG_IN="$<TARGET_FILE:weir-released>"
                                               WEIR_SMALL_LIBRARY="$<TARGET_FILE:weir-small-library>"
                                               WEIR_UNJUDGED="$<TARGET_FILE:weir-unjudged>"
                                               WEIR_MUSCL="$<TARGET_FILE:weir-muscl>"
                                               WEIR_PLUG_IN_0_2="$<TARGET_FILE:weir-released-0.2>"
                                               WEIR_COMPILER="${CMAKE_CXX_COMPILER}"
                                               WEIR_FORTRAN="${CMAKE_Fortran_COMPILER}"
                                               WEIR_PYTHON="${WEIR_PYTHON}"
                                               WEIR_SOURCE="${PROJECT_SOURCE_DIR}")
endif()
