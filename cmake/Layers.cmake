# The layers, and how their sources are found. The build, the cache key and the tests of both all
# read this file.

# Each uses only those before it.
set(weir_layers support solvers references verification benchmarks reports cli)

# Sets `result` to the C++ files of a layer's library, at any depth. Further arguments go to
# file(GLOB_RECURSE).
function(weir_layer_files result folder)
  file(GLOB_RECURSE paths RELATIVE "${folder}" ${ARGN}
       "${folder}/*.cpp" "${folder}/*.hpp" "${folder}/*.h" "${folder}/*.def")
  list(FILTER paths EXCLUDE REGEX "^(tests/|fuzz/|google/|main\\.cpp$)")
  list(TRANSFORM paths PREPEND "${folder}/")
  set(${result} "${paths}" PARENT_SCOPE)
endfunction()

# Sets `result` to a hash of all code that a run can reach: that of verification/, which makes the
# runs, and of every layer that it may use.
function(weir_code_hash result root)
  set(hashes "")
  foreach(layer IN LISTS weir_layers)
    weir_layer_files(paths "${root}/${layer}")
    foreach(path IN LISTS paths)
      file(SHA256 "${path}" hash)
      string(APPEND hashes "${hash}")
    endforeach()
    if(layer STREQUAL "verification")
      break()
    endif()
  endforeach()
  string(SHA256 hashes "${hashes}")
  set(${result} "${hashes}" PARENT_SCOPE)
endfunction()
