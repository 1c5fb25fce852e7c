// What becomes of faint noise on a steady state in double-double. A state that rounding happens to
// leave alone has no drift, however unstable it is. The noise has 19 decades in which to grow.
#pragma once

#include "verification/run/scheduler.hpp"

namespace weir::detail {

/// Far above the round-off of double-double, and far below that of double.
inline constexpr double kFaintNoise = 1e-27;

struct FaintNoise {
  double time = 0;
  double factor = 0;           ///< by which it grew until then
  std::optional<double> rate;  ///< if that was exponential
};

/// None if it does not grow a thousandfold, or if the scheme lacks double-double. Where it has
/// begun to grow by the end time, it is followed for longer.
Plan<std::optional<FaintNoise>> plan_faint_noise(Scheduler& scheduler, RunSpec spec);

}  // namespace weir::detail
