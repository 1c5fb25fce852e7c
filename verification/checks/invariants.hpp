// The checks of one flow's behaviour: that it runs, and how it treats shocks, shear and time.
#pragma once

#include "verification/checks/check.hpp"

namespace weir::detail {

/// The run ends, so no stage had a negative depth. `kind` says what that shows.
Plan<Check> plan_survival(Scheduler& scheduler, const RunSpec& spec, CheckKind kind);

/// The case's first variable is monotone, or has one peak; its total variation stays near that.
Plan<Check> plan_oscillation(Scheduler& scheduler, const RunSpec& spec);

/// Four times the cells at least halve the L1 error against an exact solution with shocks, or with
/// a rarefaction that a scheme might hold as a shock.
Plan<Check> plan_shock_convergence(Scheduler& scheduler, const RunSpec& spec, CheckKind kind);

/// The case is a shear layer, and the velocity along the layer stays within its first range.
Plan<Check> plan_shear(Scheduler& scheduler, const RunSpec& spec);

/// Over a level bottom, the scheme's frequency is not below that of the initial state.
Plan<Check> plan_wave_speed(Scheduler& scheduler, const RunSpec& spec);

/// In 1D, up to two finer grids follow while the order falls short and is still rising.
Plan<Convergence> plan_asymptotic_order(Scheduler& scheduler, const RunSpec& spec,
                                        const std::vector<GridSize>& grids);

/// The same as a check.
Plan<Check> plan_order(Scheduler& scheduler, const RunSpec& spec,
                       const std::vector<GridSize>& grids);

/// On a fixed grid, halving the time step shows the stepper's order.
Plan<Check> plan_time_order(Scheduler& scheduler, const RunSpec& spec);

}  // namespace weir::detail
