#include "verification/run/gauges.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "weir/error.hpp"

namespace weir::detail {
namespace {

// The two points around a coordinate. Beyond the last point the value is that of the last.
std::array<std::pair<Index, Quad>, 2> weights_along(const Axis& axis, double coordinate) {
  const Quad offset = (coordinate - axis.first) / axis.width;
  const auto before = static_cast<Index>(std::floor(to_double(offset)));
  const auto point = [&](Index i) {
    return axis.periodic ? (i + axis.count) % axis.count : std::clamp<Index>(i, 0, axis.count - 1);
  };
  return {{{point(before), before + 1 - offset}, {point(before + 1), offset - before}}};
}

// One cell's water does not reach the other's bottom. A film that follows a steep slope does not
// either, but has much the same depth in both.
bool is_across_shore(const std::array<Quad, 2>& bottoms, const std::array<Quad, 2>& depths) {
  const bool are_apart =
      std::min<Quad>(bottoms[0] + depths[0], bottoms[1] + depths[1]) <= std::ranges::max(bottoms);
  return are_apart && 2 * std::ranges::min(depths) < std::ranges::max(depths);
}

}  // namespace

void require_inside(const Case& test_case, const std::array<double, 2>& place) {
  const Solution whole = empty_solution(test_case, {1, 1}, true);
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    const Axis& cell = whole.axes[axis];
    const double low = to_double(cell.first - cell.width / 2);
    const double high = to_double(cell.first + cell.width / 2);
    if (place[axis] >= low && place[axis] <= high) continue;
    throw InputError(fmt::format("a gauge at {} = {} lies outside the domain, which is {} to {}",
                                 axis == 0 ? 'x' : 'y', place[axis], low, high));
  }
}

GaugeReader::GaugeReader(const Solution& start, const std::vector<std::array<double, 2>>& places)
    : readings_{.equations = start.equations,
                .dimensions = start.dimensions,
                .constant = start.constant,
                .precision = start.precision,
                .bottom = Values(places.size()),
                .variables = std::vector<Values>(start.variables.size(), Values(places.size()))} {
  readings_.axes[0].count = std::ssize(places);
  for (const auto& place : places) {
    Weights& weights = weights_.emplace_back();
    for (const auto& [j, across] : weights_along(
             start.axes[1], start.dimensions == 2 ? place[1] : to_double(start.axes[1].first))) {
      for (const auto& [i, along] : weights_along(start.axes[0], place[0])) {
        const Index n = j * start.axes[0].count + i;
        weights.push_back({n, along * across, start.bottom[n]});
      }
    }
    // The cell that holds the gauge comes first.
    std::ranges::stable_sort(weights, std::greater(), &Point::weight);
  }
}

const Solution& GaugeReader::read(double time, const std::function<Quad(int, Index)>& value) {
  readings_.time = time;
  for (std::size_t k = 0; k < weights_.size(); ++k) {
    const Point& own = weights_[k][0];
    const Quad own_depth = value(0, own.index);
    Weights counted = weights_[k];
    Quad total = 1;
    for (Point& point : counted) {
      if (readings_.law().has_surface &&
          is_across_shore({own.bottom, point.bottom}, {own_depth, value(0, point.index)}))
        total -= std::exchange(point.weight, 0);
    }
    const auto mean = [&](const auto& of) {
      Quad sum = 0;
      for (const Point& point : counted) sum += point.weight * of(point);
      return Quad(sum / total);
    };
    readings_.bottom[k] = mean([](const Point& point) { return point.bottom; });
    for (int c = 0; c < std::ssize(readings_.variables); ++c)
      readings_.variables[c][k] = mean([&](const Point& point) { return value(c, point.index); });
  }
  return readings_;
}

}  // namespace weir::detail
