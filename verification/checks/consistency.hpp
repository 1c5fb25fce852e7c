#pragma once

#include "verification/checks/check.hpp"

namespace weir::detail {

/// The order of the truncation error of one rate, in quad, on a few tiny cells of a smooth exact
/// solution. A small term of low order shows there, long before it would in any run.
Plan<Check> plan_consistency(Scheduler& scheduler, const RunSpec& spec);

}  // namespace weir::detail
