# A script that writes OUTPUT, a source file with the facts of this build. It runs in every
# build, and touches the file only when a fact has changed.
set(commit "")
if(EXISTS "${SOURCE}/.git")
  execute_process(COMMAND git rev-parse --short=12 HEAD WORKING_DIRECTORY "${SOURCE}"
                  OUTPUT_VARIABLE commit OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  execute_process(COMMAND git status --porcelain -- . ":!reports/published"
                  WORKING_DIRECTORY "${SOURCE}" OUTPUT_VARIABLE changes ERROR_QUIET)
endif()
if(commit STREQUAL "")
  set(commit "unknown")
elseif(changes)
  string(APPEND commit "-modified")
endif()

# All the code on which the result of a run depends.
file(GLOB paths "${SOURCE}/solvers/*/*.?pp" "${SOURCE}/solvers/include/weir/*"
     "${SOURCE}/references/detail/*" "${SOURCE}/verification/detail/run*")
list(FILTER paths EXCLUDE REGEX "/tests/[^/]*$")
set(code "${COMPILER} ${FLAGS}")
foreach(path IN LISTS paths)
  file(SHA256 "${path}" hash)
  string(APPEND code "${hash}")
endforeach()
string(SHA256 code "${code}")

file(CONFIGURE OUTPUT "${OUTPUT}" @ONLY CONTENT [[
#include "verification/detail/build_facts.hpp"
const weir::detail::BuildFacts weir::detail::kBuild{
    "@VERSION@", "@commit@", "@COMPILER@", R"weir(@FLAGS@)weir", "@code@"};
]])
