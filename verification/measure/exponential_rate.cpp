#include "verification/measure/exponential_rate.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

namespace weir::detail {
namespace {

// A larger disturbance may no longer be linear.
constexpr double kLargestSize = 1e-8;
constexpr std::size_t kFewestPoints = 16;
// Growth like a power of the time slows down by more than this from one half of the fit to the
// next.
constexpr double kLargestChangeOfRate = 0.25;

struct Point {
  double time;
  double logarithm;
};

double slope_through(std::span<const Point> points) {
  double middle = 0;
  for (const Point& point : points) middle += point.time / static_cast<double>(points.size());
  double rise = 0;
  double run = 0;
  for (const Point& point : points) {
    rise += (point.time - middle) * point.logarithm;
    run += (point.time - middle) * (point.time - middle);
  }
  return rise / run;
}

}  // namespace

std::optional<double> exponential_rate(const std::vector<double>& times,
                                       const std::vector<double>& sizes) {
  std::vector<Point> points;
  for (std::size_t k = 0; k < sizes.size() && sizes[k] < kLargestSize; ++k) {
    if (sizes[k] > 0) points.push_back({times[k], std::log(sizes[k])});
  }
  if (points.empty()) return {};
  // In the upper half of the growth, the fastest mode has left rounding and other modes behind.
  const double halfway = std::midpoint(points.front().logarithm, points.back().logarithm);
  const std::span<const Point> fitted(
      std::ranges::find_if(points, [=](const Point& point) { return point.logarithm >= halfway; }),
      points.end());
  if (fitted.size() < kFewestPoints || points.back().logarithm - halfway < std::log(10)) return {};
  const double early = slope_through(fitted.first(fitted.size() / 2));
  const double late = slope_through(fitted.last(fitted.size() / 2));
  if (std::abs(late - early) > kLargestChangeOfRate * late) return {};
  return slope_through(fitted);
}

}  // namespace weir::detail
