#pragma once

#include "benchmarks/timing/work_precision.hpp"
#include "reports/pages/report_folder.hpp"

namespace weir::detail {

/// Writes cost.md.
void write_cost_page(ReportFolder& folder, const CostStudy& study);

}  // namespace weir::detail
