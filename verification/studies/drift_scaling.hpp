// The drift from a steady state after the same steps in every precision, to be drawn against
// epsilon.
#pragma once

#include "verification/run/scheduler.hpp"

namespace weir::detail {

struct DriftScaling {
  static constexpr std::int64_t kSteps = 50;

  std::string scheme;
  std::string case_name;
  std::vector<double> epsilons{};  ///< of the precisions that the scheme has
  std::vector<double> drifts{};    ///< relative to the scale
};

Plan<DriftScaling> plan_drift_scaling(Scheduler& scheduler, RunSpec spec);

}  // namespace weir::detail
