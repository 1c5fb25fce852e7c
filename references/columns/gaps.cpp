#include "references/columns/gaps.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace weir::detail {
namespace {

// A mark may have passed through single precision.
constexpr double kSingleRounding = 7e-8;

bool is_mark(double value, std::optional<double> mark) {
  return mark && std::abs(value - *mark) <= kSingleRounding * std::abs(*mark);
}

// Nines, the ends of the ranges of whole numbers, and the fill value of climate models.
bool is_usual_mark(double value) {
  const double size = std::abs(value);
  if (size < 99 || value == 99) return false;
  static const std::vector<double> marks = [] {
    std::vector<double> all{32767, 32768, 65535, 2147483647, 1e20};
    for (int whole = 2; whole <= 7; ++whole) {
      for (int decimals = 0; whole + decimals <= 7; ++decimals)
        all.push_back(std::pow(10.0, whole) - std::pow(10.0, -decimals));
    }
    std::ranges::sort(all);
    return all;
  }();
  const auto next = std::ranges::lower_bound(marks, size * (1 - kSingleRounding));
  return next != marks.end() && is_mark(size, *next);
}

bool is_near(double mark, double value) { return value / mark > 0.5 && value / mark < 2; }

}  // namespace

std::optional<std::size_t> find_gap(std::span<const double> values, const ReadingKeys& keys,
                                    std::optional<double> own_mark) {
  const auto is_doubtful = [&](double value) {
    return keys.has_usual_gaps && is_usual_mark(value);
  };
  std::size_t next_ordinary = 0;
  double last_ordinary = std::nan("");
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (!(std::abs(values[k]) < kLargestValue) || is_mark(values[k], keys.nodata) ||
        is_mark(values[k], own_mark))
      return k;
    if (!is_doubtful(values[k])) {
      last_ordinary = values[k];
      continue;
    }
    next_ordinary = std::max(next_ordinary, k);
    while (next_ordinary < values.size() && is_doubtful(values[next_ordinary])) ++next_ordinary;
    if (!is_near(values[k], last_ordinary) &&
        (next_ordinary == values.size() || !is_near(values[k], values[next_ordinary])))
      return k;
  }
  return {};
}

std::string describe_gap(double value, const ReadingKeys& keys) {
  const bool may_be_real = keys.has_usual_gaps && is_usual_mark(value);
  return fmt::format("{:.7g} marks a gap{}", value,
                     may_be_real ? fmt::format(" (if it is a real value, set {} to 'none')",
                                               keys.name_of("nodata"))
                                 : "");
}

}  // namespace weir::detail
