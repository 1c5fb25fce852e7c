#pragma once

#include "benchmarks/regression/comparison.hpp"
#include "reports/pages/report_folder.hpp"

namespace weir::detail {

ReportContents contents_of_history_page();

/// Writes index.md, with a plot of each benchmark over the records.
Path write_history_page(ReportFolder& folder, const SpeedHistory& history);

}  // namespace weir::detail
