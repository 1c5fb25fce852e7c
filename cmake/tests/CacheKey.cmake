# A test: in a copy of SOURCE under WORK, a change to any file that a run can reach changes the
# cache key, and so does a new file at any depth.
cmake_minimum_required(VERSION 3.25)
include("${SOURCE}/cmake/Layers.cmake")

function(read_key result)
  execute_process(COMMAND ${CMAKE_COMMAND} -DSOURCE=${WORK} -DOUTPUT=${WORK}/facts.txt
                          -P ${SOURCE}/cmake/BuildFacts.cmake COMMAND_ERROR_IS_FATAL ANY)
  file(READ "${WORK}/facts.txt" facts)
  set(${result} "${facts}" PARENT_SCOPE)
endfunction()

list(FIND weir_layers verification last)
math(EXPR count "${last} + 1")
list(SUBLIST weir_layers 0 ${count} layers)
file(REMOVE_RECURSE "${WORK}")
set(paths "")
foreach(layer IN LISTS layers)
  # Not found as the key finds them: whatever is no test, script or data counts as source.
  file(COPY "${SOURCE}/${layer}" DESTINATION "${WORK}"
       REGEX "/(tests|fuzz|CMakeLists\\.txt)$|\\.(toml|txt|py)$" EXCLUDE)
  file(GLOB_RECURSE own "${WORK}/${layer}/*")
  list(APPEND paths ${own} "${WORK}/${layer}/a/new/deep/folder/file.hpp")
endforeach()

read_key(before)
foreach(path IN LISTS paths)
  file(APPEND "${path}" "// changed\n")
  read_key(after)
  if(after STREQUAL before)
    message(SEND_ERROR "The cache key misses ${path}")
  endif()
  set(before "${after}")
endforeach()
file(REMOVE_RECURSE "${WORK}")
