#include "references/exact/narrowed.hpp"

#include <tuple>

namespace weir::detail {
namespace {

// Rounding may have lifted a crest above what a critical flow can pass, so b is lowered by that.
Place<double> widened(const Place<float>& at, const std::array<double, 2>& origin) {
  const double b = to_double(at.b);
  return {origin[0] + to_double(at.x), origin[1] + to_double(at.y), to_double(at.t),
          b - abs(b) * to_double(epsilon<float>()) / 2};
}

float narrowed(double value) { return static_cast<float>(value); }

State<float> narrowed(const State<double>& state) {
  return {narrowed(state[0]), narrowed(state[1]), narrowed(state[2])};
}

template <class Value, class Function>
PlaceFunction<float, Value> narrowed(const Function& wide, const std::array<double, 2>& origin) {
  if (!wide) return {};
  const auto at_one = [=](const Place<float>& at) { return narrowed(wide(widened(at, origin))); };
  const auto at_many = [=](const Places<float>& given) {
    const Index count = given.size();
    Places<double> places(count);
    for (Index n = 0; n < count; ++n) {
      const Place<double> place = widened(given.at(n, 0), origin);
      std::tie(places.x[n], places.y[n], places.b[n]) = std::tie(place.x, place.y, place.b);
    }
    return
        [count, own = wide.at(places), work = std::vector<double>(Function::kComponents * count)](
            float time, const LineView<float>& values) mutable {
          own(to_double(time), {work.data(), count});
          for (int c = 0; c < Function::kComponents; ++c) {
            for (Index n = 0; n < count; ++n) values[c][n] = narrowed(work[c * count + n]);
          }
        };
  };
  return {at_one, at_many};
}

}  // namespace

Problem<float> narrowed(const Problem<double>& wide) {
  Problem<float> problem{wide.equations, wide.dimensions, static_cast<float>(wide.constant)};
  for (int axis = 0; axis < 2; ++axis) {
    const auto [lower, upper] = wide.domain[axis];
    problem.origin[axis] = lower;
    problem.domain[axis] = {0, static_cast<float>(upper - lower)};
    for (const double place : wide.breaks[axis])
      problem.breaks[axis].push_back(static_cast<float>(place - lower));
    if (wide.crest[axis]) problem.crest[axis] = static_cast<float>(*wide.crest[axis] - lower);
  }
  problem.datum = static_cast<float>(wide.datum);
  problem.boundaries_move = wide.boundaries_move;

  const auto value = [&](const ValueFunction<double>& f) {
    return narrowed<float>(f, problem.origin);
  };
  const auto state = [&](const StateFunction<double>& f) {
    return narrowed<State<float>>(f, problem.origin);
  };
  problem.bottom = value(wide.bottom);
  problem.friction_law = wide.friction_law;
  problem.friction = value(wide.friction);
  problem.initial = state(wide.initial);
  problem.steady = state(wide.steady);
  problem.forcing = state(wide.forcing);
  problem.exact = state(wide.exact);
  problem.lake = state(wide.lake);
  for (int axis = 0; axis < 2; ++axis) {
    problem.slope[axis] = value(wide.slope[axis]);
    for (int side = 0; side < 2; ++side) {
      const Boundary<double>& given = wide.boundaries[axis][side];
      Boundary<float>& own = problem.boundaries[axis][side];
      own = {given.type,         value(given.depth),     value(given.discharge),
             given.depth_course, given.discharge_course, given.varies_along};
      for (const double place : given.breaks)
        own.breaks.push_back(static_cast<float>(place - problem.origin[1 - axis]));
    }
  }
  return problem;
}

}  // namespace weir::detail
