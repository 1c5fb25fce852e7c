weir_library(solvers)
weir_unite_folders(weir_solvers driver equations grid
                   aweno central_upwind finite_difference finite_volume)
target_compile_options(weir_solvers PRIVATE ${weir_lane_flags})
target_precompile_headers(weir_solvers PRIVATE ${weir_common_headers} <xsimd/xsimd.hpp>)
weir_compile_with($<${weir_is_release}:-O1> numbers/wide.cpp)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=address")
  # These checks take the address of every temporary, which keeps batches out of registers and makes
  # a run many times slower. Every access to memory is still checked.
  target_compile_options(weir_solvers PRIVATE -O2 -fno-sanitize-address-use-after-scope
                         -fno-sanitize=null,alignment,object-size,pointer-overflow,vptr)
endif()
target_include_directories(weir_solvers PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(weir_solvers PUBLIC weir::support Boost::headers PRIVATE $<BUILD_INTERFACE:weir_xsimd> Threads::Threads)
target_compile_definitions(weir_solvers PUBLIC ${weir_number_definitions})
if(WEIR_QUADMATH)
  target_link_libraries(weir_solvers PUBLIC quadmath)
endif()

weir_tests(solvers LIBRARIES weir_xsimd)
if(weir_build_tests)
  weir_script_test(Contracts -DCOMPILER=${CMAKE_CXX_COMPILER}
    "-DFOLDERS=$<TARGET_PROPERTY:solvers_tests,INCLUDE_DIRECTORIES>")
endif()
