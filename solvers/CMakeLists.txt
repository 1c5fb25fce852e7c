weir_library(solvers)
set_source_files_properties(numbers/wide.cpp PROPERTIES COMPILE_OPTIONS $<${weir_is_release}:-O1>)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=address")
  # A guard around each temporary of a flattened kernel triples the time to compile it.
  file(GLOB_RECURSE scheme_sources schemes/*.cpp)
  set_source_files_properties(${scheme_sources} PROPERTIES
                              COMPILE_OPTIONS -fno-sanitize-address-use-after-scope)
endif()
target_include_directories(weir_solvers PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(weir_solvers PUBLIC weir::support Boost::headers PRIVATE $<BUILD_INTERFACE:weir_xsimd> OpenMP::OpenMP_CXX)
if(WEIR_QUADMATH)
  target_compile_definitions(weir_solvers PUBLIC WEIR_QUADMATH)
  target_link_libraries(weir_solvers PUBLIC quadmath)
endif()

weir_tests(solvers LIBRARIES weir_xsimd)
if(weir_build_tests)
  weir_script_test(Contracts -DCOMPILER=${CMAKE_CXX_COMPILER}
    "-DFOLDERS=$<TARGET_PROPERTY:solvers_tests,INCLUDE_DIRECTORIES>")
endif()
