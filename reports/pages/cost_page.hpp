#pragma once

#include "benchmarks/detail/cost.hpp"
#include "reports/detail/site.hpp"

namespace weir::detail {

/// Writes cost.md.
void write_cost_page(Site& site, const CostStudy& study);

}  // namespace weir::detail
