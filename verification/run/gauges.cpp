#include "verification/run/gauges.hpp"

#include <fmt/format.h>

#include <algorithm>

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
                .variables = std::vector<Values>(start.variables.size(), Values(places.size()))} {
  readings_.axes[0].count = std::ssize(places);
  for (const auto& place : places) {
    Weights& weights = weights_.emplace_back();
    for (const auto& [j, across] : weights_along(
             start.axes[1], start.dimensions == 2 ? place[1] : to_double(start.axes[1].first))) {
      for (const auto& [i, along] : weights_along(start.axes[0], place[0]))
        weights.emplace_back(j * start.axes[0].count + i, along * across);
    }
    Quad& bottom = readings_.bottom.emplace_back(0);
    for (const auto& [n, weight] : weights) bottom += weight * start.bottom[n];
  }
}

const Solution& GaugeReader::read(double time, const std::function<Quad(int, Index)>& value) {
  readings_.time = time;
  for (int c = 0; c < std::ssize(readings_.variables); ++c) {
    for (std::size_t k = 0; k < weights_.size(); ++k) {
      Quad& sum = readings_.variables[c][k] = 0;
      for (const auto& [n, weight] : weights_[k]) sum += weight * value(c, n);
    }
  }
  return readings_;
}

}  // namespace weir::detail
