// The rounding that a run is allowed beyond that of its precision.
#pragma once

#include "verification/run/run.hpp"

namespace weir::detail {

/// `height_factor` where the solver is given the bottom's true height, and otherwise 1.
double height_allowance(const RunSpec& spec, const Solution& start);

/// What a whole program has lost by writing too few digits, in units of epsilon times the scale.
/// Zero where that is round-off, or where the values are so round that they tell nothing.
double lost_in_writing(const RunResult& result);

/// Whether that may account for a distance from another state.
inline bool may_be_writing(double epsilons, double bound, double lost) {
  return lost > 0 && epsilons <= bound + 4 * lost;
}

/// Why there is then no verdict.
std::string too_few_digits(const RunResult& result);

}  // namespace weir::detail
