# A script that writes OUTPUT, a source file with the facts of this build. It runs in every
# build, and touches the file only when a fact has changed.
include("${CMAKE_CURRENT_LIST_DIR}/Layers.cmake")

# In a hook, git's variables would lead to another repository. Nothing here may write to one.
execute_process(COMMAND git rev-parse --local-env-vars OUTPUT_VARIABLE variables ERROR_QUIET)
string(REGEX MATCHALL "[A-Z_]+" variables "${variables}")
list(FILTER variables EXCLUDE REGEX "^GIT_CONFIG_")
foreach(variable IN LISTS variables)
  unset(ENV{${variable}})
endforeach()

set(commit "")
if(EXISTS "${SOURCE}/.git")
  execute_process(COMMAND git rev-parse --short=12 HEAD WORKING_DIRECTORY "${SOURCE}"
                  OUTPUT_VARIABLE commit OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  execute_process(COMMAND git --no-optional-locks status --porcelain -- . ":!reports/published"
                  WORKING_DIRECTORY "${SOURCE}" OUTPUT_VARIABLE changes ERROR_QUIET)
endif()
if(commit STREQUAL "")
  set(commit "unknown")
elseif(changes)
  string(APPEND commit "-modified")
endif()

# The cache key.
weir_code_hash(code "${SOURCE}")
string(SHA256 code "${COMPILER} ${FLAGS} ${code}")

file(CONFIGURE OUTPUT "${OUTPUT}" @ONLY CONTENT [[
#include "verification/run/build_facts.hpp"
const weir::detail::BuildFacts weir::detail::kBuild{
    "@VERSION@", "@commit@", "@COMPILER@", R"weir(@FLAGS@)weir", "@code@"};
]])
