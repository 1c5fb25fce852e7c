// Leaves out the points of a curve that no drawing would show.
#pragma once

#include <cstddef>
#include <vector>

namespace weir::detail {

/// The indices of points whose polygon passes within `tolerance` of every y. The x must increase.
std::vector<std::size_t> thin_out(const std::vector<double>& x, const std::vector<double>& y,
                                  double tolerance);

}  // namespace weir::detail
