#include "reports/plots/tics.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/text/names.hpp"

namespace weir::detail {
namespace {

// In widths of a digit.
constexpr double kGap = 1;
constexpr double kLineHeight = 2;

// Of 1, 2 and 5 times a power of ten, those that cut the length into one to under ten parts.
std::vector<double> round_steps(double length) {
  std::vector<double> steps;
  const double decade = std::pow(10, std::floor(std::log10(length)));
  for (const double factor : {0.2, 0.5, 1.0, 2.0, 5.0}) {
    const double step = factor * decade;
    if (10 * step > length && step <= length) steps.push_back(step);
  }
  return steps;
}

// Whether there are at least two labels, and each fits between its neighbours.
bool fit_side_by_side(double low, double high, double step, double room) {
  const double first = std::ceil(low / step);
  int count = 0;
  for (; count < 10 && (first + count) * step <= high; ++count) {
    const auto digits = static_cast<double>(fmt::formatted_size("{:.10g}", (first + count) * step));
    if (digits + kGap > room * step / (high - low)) return false;
  }
  return count > 1;
}

}  // namespace

std::string linear_tics(char axis, double low, double high, double room) {
  const double length = high - low;
  const std::vector<double> steps = round_steps(length);
  if (steps.empty()) return fmt::format("set {}tics autofreq norotate", axis);
  for (const double step : steps) {
    if (axis == 'x' && fit_side_by_side(low, high, step, room))
      return fmt::format("set xtics {:g} norotate", step);
  }
  const auto stacked =
      std::ranges::find_if(steps, [&](double step) { return kLineHeight <= room * step / length; });
  return fmt::format("set {}tics {:g}{}", axis, stacked != steps.end() ? *stacked : steps.back(),
                     axis == 'x' ? " rotate by 90 right" : "");
}

std::string logarithmic_tics(const std::vector<double>& ends) {
  if (ends.size() != 2 || ends[1] > 300 * ends[0]) return "set format x '10^{%L}'";
  Names tics;
  for (auto power = static_cast<int>(std::floor(std::log10(ends[0])));
       std::pow(10, power) < ends[1]; ++power) {
    for (const int factor : {1, 2, 5})
      tics.push_back(fmt::format("{:g}", factor * std::pow(10, power)));
  }
  return "set xtics (" + join(tics) + ")";
}

}  // namespace weir::detail
