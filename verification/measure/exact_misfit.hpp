// Whether a case's exact solution is one.
#pragma once

#include <cstdint>

#include "references/case/case.hpp"
#include "references/solution/location.hpp"

namespace weir::detail {

struct ExactMisfit {
  double size = 0;  ///< relative to the fluxes
  std::int64_t jumps = 0;
  Location worst{};  ///< on the case's usual grid
};

/// In quad, by means that took no part in making it: the misfit in the equations, by finite
/// differences, and in one dimension at every jump that a search finds. The run ends at `time`, and
/// this is after that `part` of it.
ExactMisfit exact_misfit(const Case& test_case, double time, double part = 0.618);

/// The larger size of that of an [exact], there and just before the end.
double misfit_during(const Case& test_case, double time);

/// The error for an [exact] that does not solve its equations.
std::string describe_misfit(const Case& test_case, double misfit);

}  // namespace weir::detail
