// What only more digits than double's can show. These studies are for the report, and make no
// checks.
#pragma once

#include "verification/studies/convergence.hpp"
#include "verification/studies/drift_scaling.hpp"

namespace weir::detail {

struct ManyDigits {
  std::vector<DriftScaling> drifts;
  /// Of the scheme of the highest order, in double and then in double-double.
  std::vector<Convergence> orders;
};

Plan<ManyDigits> plan_many_digits(Scheduler& scheduler);

}  // namespace weir::detail
