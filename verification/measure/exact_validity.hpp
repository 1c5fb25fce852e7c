// For how long a case's exact solution is one.
#pragma once

#include <string>

#include "verification/run/run.hpp"

namespace weir::detail {

/// How and when the exact solution stops doing what a side demands, before `time`. Empty if it does
/// not. The case must have one.
std::string conflict_with_sides(const Case& test_case, double time);

/// Throws that as an InputError, if there is one.
void require_exact_until(const Case& test_case, double time);

/// The conflict, or else how an [exact] misses its equations. That takes far longer.
std::string doubt_of_exact(const Case& test_case, double time);

/// As `known_solution`, but it throws InputError for an exact solution that is none at that time.
SolutionPtr true_solution(const RunSpec& spec, KnownState which, bool averages);

/// Whether the case has an exact solution that agrees with its sides until then.
inline bool has_exact_until(const Case& test_case, double time) {
  return test_case.has_exact() && conflict_with_sides(test_case, time).empty();
}

}  // namespace weir::detail
