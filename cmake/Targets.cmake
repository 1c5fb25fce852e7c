# The compiler flags, and the functions that declare each folder's library and tests.

# The widest vectors that this machine has. Up to AVX2 a portable level serves as well as `native`.
if(NOT DEFINED WEIR_ARCH AND NOT CMAKE_CROSSCOMPILING)
  include(CheckCXXSourceRuns)
  check_cxx_source_runs("int main() {
    return !(__builtin_cpu_supports(\"avx2\") && __builtin_cpu_supports(\"fma\")); }" WEIR_HAS_AVX2)
  check_cxx_source_runs("int main() { return !__builtin_cpu_supports(\"avx512bw\"); }" WEIR_HAS_AVX512)
  if(WEIR_HAS_AVX512)
    set(weir_default_arch native)
  elseif(WEIR_HAS_AVX2)
    set(weir_default_arch x86-64-v3)
  endif()
endif()
set(WEIR_ARCH "${weir_default_arch}" CACHE STRING "Value of -march; empty for the compiler's own")

# Contraction would make the rounding depend on the compiler's choices.
set(weir_contraction -ffp-contract=off)
if(WEIR_FMA)
  set(weir_contraction -ffp-contract=fast)
endif()
set(weir_code_flags ${weir_contraction} -fno-math-errno)
if(WEIR_ARCH)
  list(APPEND weir_code_flags -march=${WEIR_ARCH})
endif()
# A project that pulls weir in may name no build type. Its costs must still be those of a release.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  list(PREPEND weir_code_flags -O3)
endif()
set(weir_is_release $<OR:$<CONFIG:Release>,$<CONFIG:>>)

set(weir_warnings -Wall -Wextra -Wshadow -Wconversion -Wno-sign-conversion -Wdouble-promotion
                  -Wold-style-cast -Wnon-virtual-dtor -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 reports faults that are not there inside std::string and std::optional.
  list(APPEND weir_warnings -Wno-restrict -Wno-maybe-uninitialized -Wno-unknown-warning-option)
  if(WEIR_ARCH AND NOT WEIR_ARCH STREQUAL "x86-64-v3")
    list(APPEND weir_warnings -Wno-uninitialized)  # and inside its own AVX-512 intrinsics
  endif()
endif()
if(WEIR_UNITY AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  list(APPEND weir_warnings -Wno-subobject-linkage)  # it takes a unit's sources for headers
endif()
if(WEIR_WERROR)
  list(APPEND weir_warnings -Werror)
endif()

include(CheckCXXCompilerFlag)
check_cxx_compiler_flag(-mmove-max=256 WEIR_HAS_GCC_TUNING)
if(WEIR_HAS_GCC_TUNING)
  # GCC then collects its own garbage less often, which shortens the build and changes no code.
  set(weir_compiler_tuning --param=ggc-min-heapsize=524288)
endif()

# For code on batches. By itself GCC leaves short vectors of them in memory, and for a portable
# target copies them in halves. Bundles would then cost twice the time.
set(weir_lane_flags -fopenmp-simd)
if(WEIR_HAS_GCC_TUNING)
  list(APPEND weir_lane_flags --param=sra-max-scalarization-size-Ospeed=1024)
  if(WEIR_ARCH STREQUAL "x86-64-v3")
    list(APPEND weir_lane_flags -mmove-max=256 -mstore-max=256 -DWEIR_BUNDLES)
  else()
    # It would copy an AVX-512 batch in halves too, and the next whole load would wait for both.
    list(APPEND weir_lane_flags -mprefer-vector-width=512)
  endif()
endif()

function(weir_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE ${weir_code_flags} ${weir_warnings} ${weir_compiler_tuning})
  if(NOT "PUBLIC_HEADERS_ONLY" IN_LIST ARGN)
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(${target} PRIVATE ${weir_fmt})
  endif()
endfunction()

# For code that no time loop runs, where a shorter build is worth more than speed.
function(weir_optimise_lightly target)
  target_compile_options(${target} PRIVATE $<${weir_is_release}:-O1>)
endfunction()

# The sources of the layer, and any others given.
function(weir_library name)
  weir_layer_files(sources ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS)
  list(FILTER sources INCLUDE REGEX "\\.cpp$")
  add_library(weir_${name} STATIC ${ARGN} ${sources})
  add_library(weir::${name} ALIAS weir_${name})
  set_target_properties(weir_${name} PROPERTIES EXPORT_NAME ${name})
  weir_configure(weir_${name})
endfunction()

# Most of a small file's time goes into templates that its neighbours use too, so each subject folder
# is compiled as one unit. Names in its unnamed namespaces must therefore differ. A file with flags of
# its own stays apart. Further arguments name the only folders to unite.
function(weir_unite_folders target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${WEIR_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME subject)
    if(NOT ARGN OR subject IN_LIST ARGN)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${subject})
    endif()
  endforeach()
endfunction()

# Makes one unit of several such folders. Every unit takes two seconds, however little it holds.
function(weir_join_folders first)
  foreach(folder IN LISTS ARGN)
    file(GLOB sources ${folder}/*.cpp)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${first})
  endforeach()
endfunction()

# For a layer that no time loop runs.
function(weir_light_library name)
  weir_library(${name} ${ARGN})
  weir_optimise_lightly(weir_${name})
  weir_unite_folders(weir_${name})
endfunction()

# The sources in the folder's tests/.
function(weir_tests name)
  if(NOT weir_build_tests)
    return()
  endif()
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LIBRARIES")
  file(GLOB sources CONFIGURE_DEPENDS tests/*.cpp)
  if(NOT sources)
    return()
  endif()
  add_executable(${name}_tests ${sources})
  weir_configure(${name}_tests)
  weir_optimise_lightly(${name}_tests)
  if(NOT name STREQUAL "support")
    target_precompile_headers(${name}_tests REUSE_FROM weir_test_headers)
  endif()
  target_link_libraries(${name}_tests PRIVATE weir::${name} GTest::gmock_main ${arg_LIBRARIES})
  include(GoogleTest)
  gtest_discover_tests(${name}_tests TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)
endfunction()

# A test that is the script cmake/tests/NAME.cmake. Further arguments go to cmake.
function(weir_script_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "")
  add_test(NAME cmake.${name}
           COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DWORK=${PROJECT_BINARY_DIR}/${name}
                   ${arg_UNPARSED_ARGUMENTS} -P ${PROJECT_SOURCE_DIR}/cmake/tests/${name}.cmake)
endfunction()
