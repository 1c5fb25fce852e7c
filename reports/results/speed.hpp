// Timings, their comparisons and their history, and changes of accuracy.
#pragma once

#include "benchmarks/regression/accuracy_diff.hpp"
#include "benchmarks/regression/comparison.hpp"
#include "benchmarks/timing/ratios.hpp"
#include "reports/pages/report_folder.hpp"

namespace weir::detail {

Presentation present_speed(const Record& record);
Presentation present_speed(const SpeedComparison& comparison);
Presentation present_speed(const std::vector<Ratio>& ratios);
Presentation present_speed(const SpeedHistory& history);
Presentation present_diff(const AccuracyDiff& diff);

/// Writes index.md, with a plot of each benchmark over the records.
Path write_history_page(ReportFolder& folder, const SpeedHistory& history);

}  // namespace weir::detail
