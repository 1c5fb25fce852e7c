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
weir_join_folders(formula forcing generator limits)
weir_join_folders(columns import published)
weir_join_folders(exact solution)
target_precompile_headers(weir_references REUSE_FROM weir_headers)

# What runs for every point is compiled as the solvers are, and as one unit.
set(hot formula/program.cpp formula/staged_program.cpp exact/formula_functions.cpp
        solution/smooth_averages.cpp solution/fourier.cpp solution/resample.cpp)
get_target_property(sources weir_references SOURCES)
list(TRANSFORM hot PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
list(REMOVE_ITEM sources ${hot})
add_library(weir_references_hot OBJECT ${hot})
set_target_properties(weir_references PROPERTIES SOURCES "${sources};$<TARGET_OBJECTS:weir_references_hot>")
weir_configure(weir_references_hot)
set_target_properties(weir_references_hot PROPERTIES UNITY_BUILD ${WEIR_UNITY})
target_compile_options(weir_references_hot PRIVATE ${weir_lane_flags})
target_precompile_headers(weir_references_hot REUSE_FROM weir_solvers)
target_link_libraries(weir_references_hot PRIVATE weir::solvers weir_xsimd)

target_link_libraries(weir_references PUBLIC weir::solvers PRIVATE $<BUILD_INTERFACE:FastFloat::fast_float>)

weir_tests(references LIBRARIES rapidcheck)
