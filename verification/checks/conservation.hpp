// The checks of sums over the grid.
#pragma once

#include "verification/checks/check.hpp"

namespace weir::detail {

/// The mass changes by round-off, and by what an inflow on the left brings.
Plan<Check> plan_mass(Scheduler& scheduler, const RunSpec& spec);

/// The variables beside the mass that nothing acts on: the momentum along each periodic axis along
/// which the bottom is level, and the energy of a gas in a closed box with no gravity.
std::vector<int> conserved_variables(const Case& test_case, const Solution& start);

/// These change by round-off.
Plan<Check> plan_momentum(Scheduler& scheduler, const RunSpec& spec);

/// In a closed domain with shocks, the energy of water does not grow, and the entropy of a gas does
/// not fall.
Plan<Check> plan_energy(Scheduler& scheduler, const RunSpec& spec);

}  // namespace weir::detail
