weir_light_library(support)
weir_join_folders(files system text toml)
target_include_directories(weir_support PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(weir_support PUBLIC Boost::headers
                                   PRIVATE Threads::Threads ${weir_toml}
                                           $<BUILD_INTERFACE:FastFloat::fast_float>)

weir_tests(support)
