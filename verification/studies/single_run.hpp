// One run on its own, with the errors that its case allows to be measured.
#pragma once

#include "verification/run/scheduler.hpp"

namespace weir::detail {

struct RunSummary {
  RunSpec spec;  ///< spelt out
  RunResult result;
  Names variables;
  std::string against;  ///< empty if the case gives nothing to compare with
  std::vector<Norms> errors;
  std::string doubt;  ///< why the exact solution is none at this time
};

/// Throws Breakdown if the solver does.
RunSummary summarise_run(Scheduler& scheduler, const RunSpec& spec);

/// On all cores. A run that breaks down has its failure, and no errors.
std::vector<RunSummary> summarise_runs(Scheduler& scheduler, const std::vector<RunSpec>& specs);

}  // namespace weir::detail
