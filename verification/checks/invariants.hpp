// The checks that are neither of balance nor of the order in space. A breakdown fails each.
#pragma once

#include "verification/checks/check.hpp"

namespace weir::detail {

/// The mass changes by round-off, and by what an inflow on the left brings.
Plan<Check> plan_mass(Scheduler& scheduler, const RunSpec& spec);

/// The run ends, so no stage had a negative depth. `kind` says what that shows.
Plan<Check> plan_survival(Scheduler& scheduler, const RunSpec& spec, CheckKind kind);

/// The case is its own mirror image, or in 2D its own transpose, and stays so to round-off.
Plan<Check> plan_symmetry(Scheduler& scheduler, const RunSpec& spec);

/// The case's first variable is monotone, or has one peak; its total variation stays near that.
Plan<Check> plan_oscillation(Scheduler& scheduler, const RunSpec& spec);

/// Four times the cells at least halve the L1 error against an exact solution with shocks.
Plan<Check> plan_shock_convergence(Scheduler& scheduler, const RunSpec& spec);

/// The case's perturbation is of round-off size, and stays so.
Plan<Check> plan_noise(Scheduler& scheduler, const RunSpec& spec);

/// On a fixed grid, halving the time step shows the stepper's order.
Plan<Check> plan_time_order(Scheduler& scheduler, const RunSpec& spec);

}  // namespace weir::detail
