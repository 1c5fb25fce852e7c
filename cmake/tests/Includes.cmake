# A test: the includes of SOURCE follow the design, and each way to break it is caught.
cmake_minimum_required(VERSION 3.25)
include("${SOURCE}/cmake/Layers.cmake")

set(check -P ${SOURCE}/cmake/CheckIncludes.cmake)
execute_process(COMMAND ${CMAKE_COMMAND} -DSOURCE=${SOURCE} ${check} COMMAND_ERROR_IS_FATAL ANY)

file(REMOVE_RECURSE "${WORK}")
foreach(layer IN LISTS weir_layers)
  file(COPY "${SOURCE}/${layer}" DESTINATION "${WORK}" FILES_MATCHING PATTERN "*.?pp")
endforeach()

function(expect_refusal folder header message)
  file(WRITE "${WORK}/${folder}/wrong.hpp" "#include ${header}\n")
  execute_process(COMMAND ${CMAKE_COMMAND} -DSOURCE=${WORK} ${check}
                  RESULT_VARIABLE status ERROR_VARIABLE errors)
  if(status EQUAL 0 OR NOT errors MATCHES "${message}")
    message(SEND_ERROR "${header} in ${folder} was not refused: ${errors}")
  endif()
  file(REMOVE "${WORK}/${folder}/wrong.hpp")
endfunction()

expect_refusal(solvers/grid [["references/case/case.hpp"]] "points up")
expect_refusal(support/text [[<weir/claims.hpp>]] "points up")
expect_refusal(solvers/numbers [["solvers/grid/line.hpp"]] "solvers/numbers is in a loop")
expect_refusal(references/formula [["references/import/infer_grid.hpp"]] "is in a loop")
expect_refusal(solvers/numbers [["../grid/line.hpp"]] "does not name")
file(REMOVE_RECURSE "${WORK}")
