#pragma once

#include <optional>
#include <vector>

namespace weir::detail {

/// The rate at which a tiny disturbance grew, if that was exponential. The sizes are relative.
std::optional<double> exponential_rate(const std::vector<double>& times,
                                       const std::vector<double>& sizes);

}  // namespace weir::detail
