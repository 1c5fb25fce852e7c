// One residual of a steady state at 7, 16, 34 and 50 digits. That of a balanced scheme falls
// with epsilon; any other levels off at its truncation error.
#pragma once

#include "verification/run/scheduler.hpp"

namespace weir::detail {

struct ResidualScaling {
  std::string scheme;
  std::string case_name;
  bool claimed = false;
  std::array<double, 4> epsilons{};
  std::array<double, 4> residuals{};
  double largest = 0;  ///< in units of its own epsilon
  Location worst{};

  /// Of the residual against epsilon on logarithmic axes, from the second to the last.
  double slope() const;
};

Plan<ResidualScaling> plan_residual_scaling(Scheduler& scheduler, const RunSpec& spec);

}  // namespace weir::detail
