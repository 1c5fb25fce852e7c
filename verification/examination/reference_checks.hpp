// Checks of what the schemes are measured against.
#pragma once

#include "verification/examination/selection.hpp"

namespace weir::detail {

/// That its `exact_misfit` is round-off.
Check check_exact(const Case& test_case);

/// That of every built-in case with an exact solution, and a comparison of the built-in
/// references with a Fourier solution. The one in two dimensions needs `full`.
std::vector<Plan<std::vector<Check>>> plan_reference_checks(Scheduler& scheduler, bool full,
                                                            Selection& selection);

}  // namespace weir::detail
