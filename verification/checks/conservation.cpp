#include "verification/checks/conservation.hpp"

#include <numeric>

#include "references/case/twins.hpp"
#include "verification/measure/flaw.hpp"
#include "verification/measure/flow_features.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/rounding.hpp"

namespace weir::detail {
namespace {

Quad mean_of(const Values& values) {
  return std::accumulate(values.begin(), values.end(), Quad(0)) / values.size();
}

// The bottom is level, so any constant will do for it.
Quad mean_entropy(const Solution& solution) {
  Values values;
  for (Index n = 0; n < solution.size(); ++n)
    values.push_back(solution.law().entropy(solution.constant, solution.state(n), 0));
  return mean_of(values);
}

}  // namespace

Plan<Check> plan_mass(Scheduler& scheduler, const RunSpec& spec) {
  return plan_check(
      scheduler, {spec}, CheckKind::mass, [spec](const Check& check, const Results& results) {
        const Solution& end = *results[0]->solution;
        const SolutionPtr start = initial_state(spec);
        Quad expected = mean_mass(*start);
        if (spec.test_case->boundaries[0][0].type == BoundaryType::inflow)
          expected += start->variables[1][0] * end.time / (end.axes[0].width * end.axes[0].count);
        const double change = abs(to_double(mean_mass(end) - expected));
        return judged(check,
                      in_epsilons(change, to_double(expected) * height_allowance(spec, *start),
                                  end.precision),
                      kRoundOffEpsilons);
      });
}

std::vector<int> conserved_variables(const Case& test_case, const Solution& start) {
  std::vector<int> variables;
  // A scheme may drop the momentum of a cell that it takes for dry.
  if (test_case.exact_is_manufactured || test_case.friction || input_ranges(start)[0][0] <= 0)
    return variables;
  for (int c = 1; c < std::ssize(start.variables); ++c) {
    const bool is_momentum = c <= start.dimensions;
    if (is_momentum ? test_case.is_periodic(c - 1) &&
                          !test_case.bottom.uses(static_cast<Variable>(c - 1)) &&
                          (start.dimensions == 1 || conserves_mass(test_case))
                    : conserves_mass(test_case) && test_case.bottom.is_constant())
      variables.push_back(c);
  }
  return variables;
}

Plan<Check> plan_momentum(Scheduler& scheduler, const RunSpec& spec) {
  return plan_check(
      scheduler, {spec}, CheckKind::momentum, [spec](const Check& check, const Results& results) {
        const Solution& end = *results[0]->solution;
        const SolutionPtr start = initial_state(spec);
        const std::vector<double> scales = scales_of(*start);
        const double height = height_allowance(spec, *start);
        std::vector<int> variables = conserved_variables(*spec.test_case, *start);
        // Otherwise the check is made only of a flow that never reaches the sides.
        if (variables.empty())
          variables =
              conserved_variables(*with_sides(*spec.test_case, BoundaryType::periodic), *start);
        double largest = 0;
        for (const int c : variables) {
          const double change =
              abs(to_double(mean_of(end.variables[c]) - mean_of(start->variables[c])));
          largest = std::max(largest, in_epsilons(change, height * scales[c], end.precision));
        }
        return judged(check, largest, round_off_bound(to_double(results[0]->steps)));
      });
}

Plan<Check> plan_energy(Scheduler& scheduler, const RunSpec& spec) {
  return plan_check(
      scheduler, {spec}, CheckKind::energy, [spec](const Check& check, const Results& results) {
        const Solution& end = *results[0]->solution;
        const SolutionPtr start = initial_state(spec);
        const Quad first = mean_entropy(*start);
        // The entropy of a gas is given only up to a multiple of its mass, so it may be near zero.
        const Quad size = start->law().has_surface ? first : Quad(abs(first) + mean_mass(*start));
        return judged(check, to_double((mean_entropy(end) - first) / size),
                      kRoundOffEpsilons * epsilon_of(end.precision));
      });
}

}  // namespace weir::detail
