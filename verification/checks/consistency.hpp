#pragma once

#include "verification/checks/check.hpp"

namespace weir::detail {

/// The order of the truncation error of one rate, in quad, on a few tiny cells of a smooth exact
/// solution. A small term of low order shows there, long before it would in any run.
Plan<Check> plan_consistency(Scheduler& scheduler, const RunSpec& spec);

/// Empty if the scheme has a precision in which its order can show.
std::string obstacle_to_consistency(const Claims& claims);

}  // namespace weir::detail
