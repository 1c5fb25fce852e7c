// The check of friction where it is too stiff for the time step.
#pragma once

#include "verification/checks/check.hpp"

namespace weir::detail {

/// Of a uniform film, in the middle of the domain. On a slope it must reach the discharge at which
/// friction and gravity cancel. On the level it must neither speed up nor turn round.
Plan<Check> plan_friction(Scheduler& scheduler, const RunSpec& spec);

}  // namespace weir::detail
