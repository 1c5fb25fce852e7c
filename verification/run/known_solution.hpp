#pragma once

#include "verification/run/run.hpp"

namespace weir::detail {

/// A state that the case itself gives, as point values or true cell averages, on the grid and at
/// the time of `spec`, whose scheme is not used. `KnownState::exact` falls back on the steady state
/// that the case settles to.
SolutionPtr known_solution(const RunSpec& spec, KnownState which, bool averages);

}  // namespace weir::detail
