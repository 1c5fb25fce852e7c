#include "references/import/infer_grid.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

namespace weir::detail {

double rounding_of(const Column& column, double size, int digits) {
  if (column.fixed_decimals > 0) return pow(10.0, -column.fixed_decimals) / 2;
  return size > 0 ? pow(10.0, floor(std::log10(size)) + 1 - digits) / 2 : 0;
}

InferredAxis infer_axis(const DataTable& table, const Column& column, std::size_t first,
                        std::size_t last, const std::string& name, const Quad& lower,
                        const Quad& upper, bool periodic) {
  for (std::size_t row = first; row < last; ++row) {
    if (!isfinite(column.values[row])) table.fail(row, name + " is not a finite number");
  }
  const auto rows = std::span(column.values).subspan(first, last - first);
  const auto [low, high] = std::ranges::minmax(rows);
  double gap = high - low;  // from the lowest place to the next
  for (const double value : rows) {
    if (value - low > 1e-8 * (high - low)) gap = std::min(gap, value - low);
  }
  if (gap == 0 || !isfinite(gap))
    table.fail(first,
               fmt::format("every row has {} = {}; are the columns named rightly?", name, low));

  // The written places are too rough to give the spacing, so the distinct ones are counted.
  std::vector<bool> taken(static_cast<std::size_t>(2 * (high - low) / gap) + 2);
  for (const double value : rows) taken[std::lround(2 * (value - low) / gap)] = true;
  const Index count = std::ranges::count(taken, true);

  const double length = to_double(upper - lower);
  // A solver may have found each place by adding the width to the one before, in single if they
  // fit.
  const bool may_be_single =
      column.digits <= 9 || std::ranges::all_of(rows, [](double value) {
        return abs(value) < 1e38 &&
               abs(static_cast<double>(static_cast<float>(value)) - value) <= 1e-14 * abs(value);
      });
  const double computed = (4 + to_double(count)) * std::max({abs(low), abs(high), length}) *
                          (may_be_single ? to_double(epsilon<float>()) : epsilon<double>());
  // Cells, and the half cells before the first point: centres, nodes, and periodic nodes.
  for (const auto& [cells, halves] :
       {std::pair(count, 1), {count - 1, 0}, {count, 0}, {count, 2}}) {
    if (cells < 1 || (halves != 1 && cells == count && !periodic)) continue;
    const double width = length / to_double(cells);
    const double start = to_double(lower) + halves * width / 2;
    const double written =
        rounding_of(column, std::max(abs(low), abs(high)), std::max(column.digits, 3));
    const double tolerance = std::min(width / 5, 1.01 * written + computed);
    if (abs(low - start) > width / 5 ||
        abs(high - start - to_double(count - 1) * width) > width / 5)
      continue;
    const Quad exact_width = (upper - lower) / cells;
    InferredAxis inferred{
        {lower + halves * exact_width / 2, exact_width, periodic ? cells : count, periodic},
        cells,
        halves != 1};
    for (std::size_t row = first; row < last; ++row) {
      const double place = (column.values[row] - start) / width;
      inferred.indices.push_back(std::lround(place));
      if (abs(place - std::round(place)) * width > tolerance) {
        table.fail(row, fmt::format(
                            "{} = {} is not on a uniform grid of {} points, but {:.2g} off it{}",
                            name, column.values[row], count, abs(place - std::round(place)) * width,
                            abs(place - std::round(place)) > 0.1 ? "; is a row missing?" : ""));
      }
    }
    return inferred;
  }
  const bool starts_right = low > to_double(lower) - gap / 5 && low < to_double(lower) + 1.2 * gap;
  table.fail(last - 1, fmt::format("{} runs from {} to {} in {} points, which are not the centres "
                                   "or nodes of the case's domain, [{}, {}]{}",
                                   name, low, high, count, to_double(lower), to_double(upper),
                                   starts_right && high < to_double(upper)
                                       ? "; is the file cut off, or a row missing?"
                                       : ""));
}

}  // namespace weir::detail
