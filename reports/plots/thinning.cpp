#include "reports/plots/thinning.hpp"

#include <algorithm>
#include <limits>

namespace weir::detail {

// From the last point kept, only a fan of slopes passes near all the points since.
std::vector<std::size_t> thin_out(const std::vector<double>& x, const std::vector<double>& y,
                                  double tolerance) {
  constexpr double kSteepest = std::numeric_limits<double>::infinity();
  std::vector<std::size_t> kept;
  double lowest = -kSteepest;
  double highest = kSteepest;
  const auto slope_to = [&](std::size_t i, double lift) {
    return (y[i] + lift - y[kept.back()]) / (x[i] - x[kept.back()]);
  };
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (i > 0 && i + 1 < x.size()) {
      lowest = std::max(lowest, slope_to(i, -tolerance));
      highest = std::min(highest, slope_to(i, tolerance));
      if (const double next = slope_to(i + 1, 0); lowest <= next && next <= highest) continue;
    }
    kept.push_back(i);
    lowest = -kSteepest;
    highest = kSteepest;
  }
  return kept;
}

}  // namespace weir::detail
