#pragma once

#include <optional>
#include <string_view>

namespace weir::detail {

/// The time that a line such as "# Time value: 6 seconds" or "N = 50, t = 0.1" states. A time step
/// or the time that a run took is none.
std::optional<double> stated_time(std::string_view remark);

}  // namespace weir::detail
