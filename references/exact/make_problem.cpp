#include "references/exact/make_problem.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/exact/formula_functions.hpp"
#include "references/exact/given_values.hpp"
#include "references/exact/manufactured.hpp"
#include "references/exact/narrowed.hpp"
#include "references/exact/riemann.hpp"
#include "references/exact/steady_flow.hpp"
#include "references/formula/derivative.hpp"
#include "references/formula/evaluator.hpp"
#include "solvers/numbers/real.hpp"
#include "weir/wide.hpp"

namespace weir::detail {
namespace {

template <class Real>
void set_constants(const Case& test_case, Problem<Real>& problem) {
  problem.equations = test_case.equations;
  problem.dimensions = test_case.dimensions;
  problem.constant = constant_value<Real>(test_case.constant);
  if (const int least = test_case.law().keys.constant_above; problem.constant <= Real(least))
    test_case.constant.fail(least == 0 ? "must be positive"
                                       : fmt::format("must be above {}", least));
  problem.domain[1] = {Real(0), Real(1)};
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    const auto& [lower, upper] = test_case.domain[axis];
    problem.domain[axis] = {constant_value<Real>(lower), constant_value<Real>(upper)};
    const Real length = problem.domain[axis][1] - problem.domain[axis][0];
    if (length <= Real(0) || !isfinite(length))
      upper.fail("the upper end must lie above the lower");
    for (const Formula& place : test_case.breaks[axis]) {
      problem.breaks[axis].push_back(constant_value<Real>(place));
    }
    std::ranges::sort(problem.breaks[axis]);
  }
}

// As a sum of doubles, which every number type takes.
template <class To, class From>
To converted(From value) {
  To sum(0);
  for (int bits = 0; bits < std::numeric_limits<From>::digits; bits += 53) {
    const double part = to_double(value);
    sum += To(part);
    value -= From(part);
  }
  return sum;
}

// A critical flow is set by the height of its crest, and a jump by the fall beside it. Far from
// zero, the bottom's formula is rounded too coarsely for either, so it gets more digits.
template <class Real>
bool needs_finer_bottom(const Case& test_case, const Problem<Real>& problem) {
  const std::optional<SteadyFormulas>& flow = test_case.equilibrium;
  return problem.datum != Real(0) && flow && (flow->regime == Regime::transcritical || flow->jump);
}

template <class Real>
ValueFunction<Real> finer_bottom(const Case& test_case, const Problem<Real>& problem) {
  using Finer = std::conditional_t<std::is_floating_point_v<Real>, Quad, Wide>;
  const Problem<Finer> frame{.dimensions = problem.dimensions};
  return [absolute = function_of(test_case.bottom, frame),
          datum = converted<Finer>(problem.datum)](const Place<Real>& place) {
    return converted<Real>(
        Finer(absolute({converted<Finer>(place.x), converted<Finer>(place.y)}) - datum));
  };
}

// A bottom that lies far from zero is measured from a datum on it. Otherwise the rounding of
// h + b would be set by the altitude, not by the depth.
// Returns the relief.
template <class Real>
Real set_bottom(const Case& test_case, Problem<Real>& problem) {
  const ValueFunction<Real> absolute = function_of(test_case.bottom, problem);
  constexpr int kSamples = 61;
  std::vector<Real> heights;
  for (int k = 0; k < kSamples; ++k) {
    const auto along = [&](int axis, int n) {
      const auto& [lower, upper] = problem.domain[axis];
      return Real(lower + (upper - lower) * Real(2 * n + 1) / Real(2 * kSamples));
    };
    heights.push_back(absolute({along(0, k), along(1, 23 * k % kSamples)}));
  }
  const auto [lowest, highest] = std::ranges::minmax(heights);
  // A double-double can add back what it took off, without rounding, only if that is a double.
  if (std::min<Real>(abs(lowest), abs(highest)) > highest - lowest)
    problem.datum = Real(to_double(lowest));
  if (test_case.datum) problem.datum = constant_value<Real>(test_case.datum);
  problem.bottom = function_of(test_case.bottom, problem, Input::Sign::any, problem.datum);
  if constexpr (!std::is_same_v<Real, float> && !std::is_same_v<Real, Wide>) {
    if (needs_finer_bottom(test_case, problem)) problem.bottom = finer_bottom(test_case, problem);
  }
  for (int axis = 0; axis < 2; ++axis) {
    problem.slope[axis] =
        Evaluator<Real>(derivative(test_case.bottom, static_cast<Variable>(axis)));
  }
  return highest - lowest;
}

template <class Real>
void set_friction(const Case& test_case, Problem<Real>& problem) {
  if (!test_case.friction) return;
  problem.friction_law = test_case.friction_law;
  const bool divides = problem.friction_law == FrictionLaw::chezy;
  problem.friction = function_of(test_case.friction, problem,
                                 divides ? Input::Sign::positive : Input::Sign::not_negative);
}

template <class Real>
StateFunction<Real> add_steady(const SteadyFormulas& formulas, const GridSize& cells,
                               Problem<Real>& problem) {
  const SteadyFlow<Real> flow = solve_steady(formulas, problem);
  problem.crest[formulas.axis] = flow.crest;
  if (!flow.jump) return flow.state;
  auto& breaks = problem.breaks[formulas.axis];
  breaks.insert(std::ranges::upper_bound(breaks, *flow.jump), *flow.jump);
  if (formulas.align_jump) {
    auto& [lower, upper] = problem.domain[formulas.axis];
    const Real width = (upper - lower) / Real(cells[formulas.axis]);
    const Real edges = floor((*flow.jump - lower) / width + Real(1) / Real(2));
    const Real shift = *flow.jump - (lower + edges * width);
    lower += shift;
    upper += shift;
  }
  return flow.state;
}

template <class Real>
void set_states(const Case& test_case, const GridSize& cells, Problem<Real>& problem) {
  if (test_case.equilibrium) {
    problem.initial = add_steady(*test_case.equilibrium, cells, problem);
    problem.exact = problem.steady = problem.initial;
    if (test_case.equilibrium->surface) problem.lake = problem.initial;
  }
  if (test_case.steady) problem.steady = solve_steady(*test_case.steady, problem).state;
  if (test_case.exact) problem.exact = add_to<Real>({}, *test_case.exact, problem);
  if (test_case.initial) problem.initial = add_to<Real>({}, *test_case.initial, problem);
  if constexpr (!std::is_same_v<Real, Wide>) {  // which serves steady states alone
    if (test_case.riemann) problem.exact = solve_riemann(*test_case.riemann, problem);
    if (test_case.exact_is_manufactured)
      problem.forcing = unchecked_state<Real>(manufacture(test_case).forcing);
  }
  if (!problem.initial) problem.initial = problem.exact;
  if (test_case.perturbation)
    problem.initial = add_to(problem.initial, *test_case.perturbation, problem);
}

template <class Real>
void set_boundary(const Case& test_case, int axis, int side, Problem<Real>& problem) {
  const BoundaryFormulas& given = test_case.boundaries[axis][side];
  Boundary<Real>& boundary = problem.boundaries[axis][side];
  boundary.type = given.type;
  if (given.depth) {
    const StateFunction<Real> checked = add_to<Real>({}, {given.depth}, problem);
    boundary.depth = [checked](const Place<Real>& place) { return checked(place)[0]; };
  }
  if (given.discharge) boundary.discharge = function_of(given.discharge, problem);
  boundary.depth_course = course_of(given.depth);
  boundary.discharge_course = course_of(given.discharge);
  boundary.varies_along = test_case.varies_along_side(axis, side);
  if (boundary.varies_along)
    boundary.breaks = breaks_along_side(given.discharge, problem, axis, side);
}

// Single precision would lose more than a digit of its positions or of its bottom.
bool lies_far_from_zero(const Case& test_case) {
  constexpr double kFar = 16;
  Problem<double> problem;
  set_constants(test_case, problem);
  const double relief = set_bottom(test_case, problem);
  return (relief > 0 && abs(problem.datum) > kFar * relief) ||
         needs_finer_bottom(test_case, problem) ||
         std::ranges::any_of(problem.domain, [](const auto& ends) {
           return std::max(abs(ends[0]), abs(ends[1])) > kFar * (ends[1] - ends[0]);
         });
}

}  // namespace

template <class Real>
std::shared_ptr<const Problem<Real>> make_problem(const Case& test_case, const GridSize& cells) {
  if constexpr (std::is_same_v<Real, float>) {
    if (lies_far_from_zero(test_case))
      return std::make_shared<Problem<float>>(narrowed(*make_problem<double>(test_case, cells)));
  }
  auto problem = std::make_shared<Problem<Real>>();
  set_constants(test_case, *problem);
  set_bottom(test_case, *problem);
  set_friction(test_case, *problem);
  set_states(test_case, cells, *problem);
  problem->boundaries_move = test_case.has_moving_boundary();
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    for (int side = 0; side < 2; ++side) set_boundary(test_case, axis, side, *problem);
  }
  return problem;
}

template <class Real>
Problem<Real> make_frame(const Case& test_case, const GridSize& cells) {
  if (test_case.equilibrium && test_case.equilibrium->align_jump)
    return *make_problem<Real>(test_case, cells);
  Problem<Real> frame;
  set_constants(test_case, frame);
  return frame;
}

template <class Real>
Real end_time(const Case& test_case, const std::string& time) {
  const Formula formula = time.empty() ? test_case.end_time : parse_formula(time, {}, "--time");
  Real value = constant_value<Real>(formula);
  if (value < Real(0)) formula.fail("must not be negative");
  for (const Formula& last : test_case.last_times) {
    if (const auto covered = constant_value<double>(last); to_double(value) > covered * (1 + 1e-6))
      last.fail(fmt::format("it ends at t = {:.10g}, which does not cover the run to t = {:.7g}",
                            covered, to_double(value)));
  }
  return value;
}

#define WEIR_INSTANTIATE(Real)                                                                    \
  template std::shared_ptr<const Problem<Real>> make_problem<Real>(const Case&, const GridSize&); \
  template Problem<Real> make_frame<Real>(const Case&, const GridSize&);                          \
  template Real end_time<Real>(const Case&, const std::string&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
