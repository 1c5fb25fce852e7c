#include "verification/measure/flow_features.hpp"

#include <algorithm>

namespace weir::detail {
namespace {

State<double> state_in_double(const Solution& solution, Index n) {
  State<double> state{};
  std::ranges::transform(solution.state(n), state.begin(), to_double<Quad>);
  return state;
}

}  // namespace

std::vector<double> frequencies_of(const Solution& state) {
  std::vector<double> frequencies(state.size());
  for (Index n = 0; n < state.size(); ++n) {
    const State<double> own = state_in_double(state, n);
    if (own[0] <= 0) continue;
    const double sound = state.law().physics<double>().sound_speed(to_double(state.constant), own);
    for (int axis = 0; axis < state.dimensions; ++axis)
      frequencies[n] += (abs(own[1 + axis]) / own[0] + sound) / to_double(state.axes[axis].width);
  }
  return frequencies;
}

bool is_uniform_along(const Solution& grid, const Values& values, int axis) {
  const Index columns = grid.axes[0].count;
  for (Index n = 0; n < grid.size(); ++n) {
    const Quad& first = values[axis == 0 ? n - n % columns : n % columns];
    if (abs(values[n] - first) > 4 * epsilon_of(grid.precision) * abs(first)) return false;
  }
  return true;
}

bool has_level_bottom(const Solution& state) {
  return is_uniform_along(state, state.bottom, 0) && is_uniform_along(state, state.bottom, 1);
}

std::optional<std::string> sheared_velocity(const Solution& state) {
  if (state.dimensions == 1 || !has_level_bottom(state)) return {};
  const auto varies = [&](int c, int axis) {
    return !is_uniform_along(state, state.variables[c], axis);
  };
  for (int axis = 0; axis < 2; ++axis) {
    const int other = 1 - axis;
    if (varies(1 + axis, other) && !varies(1 + axis, axis) && !varies(0, 0) && !varies(0, 1) &&
        !varies(1 + other, 0) && !varies(1 + other, 1))
      return axis == 0 ? "u" : "v";
  }
  return {};
}

std::array<std::array<double, 2>, 3> input_ranges(const Solution& state) {
  std::array<std::array<double, 2>, 3> ranges{};
  for (Index n = 0; n < state.size(); ++n) {
    const State<double> inputs = state.law().physics<double>().to_inputs(to_double(state.constant),
                                                                         state_in_double(state, n));
    for (std::size_t c = 0; c < ranges.size(); ++c) {
      auto& [low, high] = ranges[c];
      low = n == 0 ? inputs[c] : std::min(low, inputs[c]);
      high = n == 0 ? inputs[c] : std::max(high, inputs[c]);
    }
  }
  return ranges;
}

}  // namespace weir::detail
