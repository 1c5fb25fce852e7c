// The speed targets.
#pragma once

#include "benchmarks/timing/ratios.hpp"

namespace weir::detail {

std::vector<RatioTarget> ratio_targets();

/// Of the targets whose names begin with `prefix`. Throws InputError if there are none.
std::vector<Ratio> measure_ratios(const std::string& prefix);

}  // namespace weir::detail
