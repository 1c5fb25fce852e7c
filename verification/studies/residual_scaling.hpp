// One residual of a steady state at 7, 16, 32, 34 and 50 digits. That of a balanced scheme falls
// with epsilon; any other levels off at its truncation error.
#pragma once

#include "verification/measure/error_field.hpp"
#include "verification/run/scheduler.hpp"

namespace weir::detail {

struct ResidualScaling {
  std::string scheme;
  std::string case_name;
  bool claimed = false;
  std::vector<double> epsilons{};  ///< of the precisions that the scheme has
  std::vector<double> residuals{};
  double largest = 0;  ///< in units of its own epsilon
  std::optional<Location> worst{};
  ErrorFieldPtr error{};
  std::string failure{};

  /// Of the residual against epsilon on logarithmic axes, from double, or else the first, to the
  /// last. NaN with only one.
  double slope() const;
};

Plan<ResidualScaling> plan_residual_scaling(Scheduler& scheduler, const RunSpec& spec);

}  // namespace weir::detail
