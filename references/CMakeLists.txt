foreach(folder cases limits papers probes solutions tables)
  file(GLOB data CONFIGURE_DEPENDS data/${folder}/*)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/embedded_${folder}.cpp)
  add_custom_command(OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/data/${folder} -DOUTPUT=${output}
            -P ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
    DEPENDS ${data} ${CMAKE_CURRENT_SOURCE_DIR}/data/${folder} ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
    VERBATIM)
  list(APPEND embedded ${output})
endforeach()

weir_light_library(references ${embedded})
target_precompile_headers(weir_references REUSE_FROM weir_headers)
weir_compile_with($<${weir_is_release}:-O3> solution/fourier.cpp solution/resample.cpp)
weir_compile_with("$<${weir_is_release}:-O3>;${weir_lane_flags}"
                  formula/program.cpp formula/staged_program.cpp exact/formula_functions.cpp
                  solution/smooth_averages.cpp)
target_link_libraries(weir_references PUBLIC weir::solvers PRIVATE $<BUILD_INTERFACE:FastFloat::fast_float>
                      $<BUILD_INTERFACE:weir_xsimd>)

weir_tests(references LIBRARIES rapidcheck)
