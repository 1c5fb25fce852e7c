// The one rule for what marks a gap, in profiles, grids, tables over time and solutions.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "references/columns/reading_keys.hpp"

namespace weir::detail {

inline constexpr double kLargestValue = 1e30;

/// The first value that marks a gap. That is the value of the key `nodata`, the file's own one, NaN
/// or anything beyond `kLargestValue`. It is also a usual mark such as -999, -9999.9 or -32768,
/// unless the nearest ordinary value before or after it shows that the data really come that far.
std::optional<std::size_t> find_gap(std::span<const double> values, const ReadingKeys& keys,
                                    std::optional<double> own_mark = {});

/// Why that value was refused, and how to keep it if it is real.
std::string describe_gap(double value, const ReadingKeys& keys);

}  // namespace weir::detail
