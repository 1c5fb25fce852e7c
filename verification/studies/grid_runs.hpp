// The runs of a convergence study, each with a time step that does not limit its error.
#pragma once

#include "verification/studies/convergence.hpp"

namespace weir::detail {

/// May be called once a search for the steps has ended, as a review of the scheduler.
using WhenRun = std::function<void(const std::vector<GridResult>&)>;

struct GridRun {
  RunSpec spec;  ///< with the step that was used
  GridResult result;
};

/// One for each grid, from coarse to fine. The scheme's own step is halved until halving it again
/// moves the error by under a fortieth. A step that `spec` fixes stays, and its effect is measured.
/// A one-step scheme keeps its own.
Plan<std::vector<GridRun>> plan_grid_runs(Scheduler& scheduler, const RunSpec& spec,
                                          const std::vector<GridSize>& grids,
                                          const std::optional<ErrorReference>& reference,
                                          const WhenRun& when_run = {});

std::vector<GridResult> results_of(const std::vector<GridRun>& runs);

/// With the CFL number halved so many times, or the time step if that is fixed.
RunSpec with_step_halved(RunSpec spec, int times = 1);

}  // namespace weir::detail
