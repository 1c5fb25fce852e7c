// What becomes of faint noise on a steady state in double-double. A state that rounding happens to
// leave alone has no drift, however unstable it is. The noise has 16 decades in which to grow.
#pragma once

#include "verification/run/scheduler.hpp"

namespace weir::detail {

/// Far below the round-off of double, and above any tolerance that a scheme scales with the ε of
/// double-double. Within such a tolerance a jump counts as standing still.
inline constexpr double kFaintNoise = 1e-24;

struct FaintNoise {
  double time = 0;
  double factor = 0;           ///< by which it grew until then
  std::optional<double> rate;  ///< if that was exponential
};

/// None if it does not grow a thousandfold, or if the scheme lacks double-double. Where it has
/// begun to grow by the end time, it is followed for longer.
Plan<std::optional<FaintNoise>> plan_faint_noise(Scheduler& scheduler, RunSpec spec);

}  // namespace weir::detail
