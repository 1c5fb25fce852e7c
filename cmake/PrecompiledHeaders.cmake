# Reading Boost and the standard library is more than half of the time that most files take to
# compile. The lint is configured without these headers, so it finds an include that a file lacks.

set(weir_common_headers
    <algorithm> <array> <chrono> <cmath> <filesystem> <functional> <map> <memory> <optional> <set>
    <span> <string> <vector> <fmt/format.h> ${PROJECT_SOURCE_DIR}/solvers/include/weir/number.hpp)

# Declares `name`, from which lightly optimised targets take the common headers and any others.
function(weir_shared_headers name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "HEADERS;LIBRARIES")
  set(source ${PROJECT_BINARY_DIR}/${name}.cpp)
  file(CONFIGURE OUTPUT ${source} CONTENT "")
  add_library(${name} OBJECT ${source})
  weir_configure(${name})
  weir_optimise_lightly(${name})
  target_link_libraries(${name} PRIVATE Boost::headers ${arg_LIBRARIES})
  target_compile_definitions(${name} PRIVATE ${weir_number_definitions})
  target_precompile_headers(${name} PRIVATE ${weir_common_headers} ${arg_HEADERS})
endfunction()

# Gives some sources flags of their own, with which a precompiled header would not agree.
function(weir_compile_with flags)
  set_source_files_properties(${ARGN} PROPERTIES COMPILE_OPTIONS "${flags}" SKIP_PRECOMPILE_HEADERS ON)
endfunction()

weir_shared_headers(weir_headers)
if(weir_build_tests)
  weir_shared_headers(weir_test_headers HEADERS <gmock/gmock.h> <gtest/gtest.h> LIBRARIES GTest::gmock)
endif()
