// Timings, their comparisons and their history, and changes of accuracy.
#pragma once

#include "benchmarks/regression/accuracy_diff.hpp"
#include "benchmarks/regression/comparison.hpp"
#include "benchmarks/timing/ratios.hpp"
#include "reports/document/presentation.hpp"

namespace weir::detail {

Document describe(const Provenance& provenance);

Presentation present_speed(const Record& record);
Presentation present_speed(const SpeedComparison& comparison);
Presentation present_speed(const std::vector<Ratio>& ratios);
Presentation present_speed(const SpeedHistory& history);
Presentation present_diff(const AccuracyDiff& diff);

}  // namespace weir::detail
