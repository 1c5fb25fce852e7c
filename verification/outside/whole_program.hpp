// Mode "run": another program solves a whole problem.
#pragma once

#include "references/solution/run_settings.hpp"
#include "references/solution/solution.hpp"
#include "verification/outside/outside_solver.hpp"

namespace weir::detail {

struct ProgramResult {
  Solution end;  ///< it may hold anything that is finite
  int digits = 0;
  std::vector<double> rounding;  ///< the largest error from writing each variable
  std::string output;            ///< the end of what it printed
};

/// From `start`, which is on the case's grid. `work` is the seconds that weir would take. Throws
/// Breakdown if the program misbehaves.
ProgramResult run_whole_program(const OutsideSolver& solver, const Case& test_case,
                                RunSettings settings, const Solution& start, const Quad& end_time,
                                double work);

}  // namespace weir::detail
