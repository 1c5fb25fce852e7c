#include "verification/checks/invariants.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "references/exact/make_problem.hpp"
#include "references/solution/sample_exact.hpp"
#include "solvers/driver/runge_kutta.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/studies/balance.hpp"

namespace weir::detail {
namespace {

using Results = std::vector<const RunResult*>;

// `judge(check, results)` is called only if every run ended.
template <class Judge>
Plan<Check> plan_check(Scheduler& scheduler, const std::vector<RunSpec>& specs, CheckKind kind,
                       const Judge& judge) {
  std::vector<Run> runs(specs.size());
  std::ranges::transform(specs, runs.begin(),
                         [&](const RunSpec& spec) { return scheduler.request(spec); });
  return [=, start = Check{specs[0].settings.scheme, specs[0].test_case->name, kind}]() -> Check {
    Results results;
    for (const Run& run : runs) {
      if (!run().solution)
        return {.scheme = start.scheme,
                .case_name = start.case_name,
                .kind = kind,
                .worst = run().failed_at,
                .breakdown = run().failure};
      results.push_back(&run());
    }
    return judge(start, results);
  };
}

Quad mass_of(const Solution& solution) {
  return mean_mass(solution) * solution.size() * solution.axes[0].width * solution.axes[1].width;
}

Solution reflected(Solution solution) {
  if (solution.dimensions == 1) {
    for (Values& values : solution.variables) std::ranges::reverse(values);
    for (Quad& momentum : solution.variables[1]) momentum = -momentum;
    return solution;
  }
  std::swap(solution.variables[1], solution.variables[2]);
  const Index n = solution.axes[0].count;
  for (Values& values : solution.variables) {
    for (Index k = 0; k < n * n; ++k) {
      if (k % n < k / n) std::swap(values[k], values[k % n * n + k / n]);
    }
  }
  return solution;
}

// The point that stands furthest above or below both its neighbours.
Index highest_wiggle(const Values& values) {
  std::pair<Quad, Index> highest{0, 0};
  for (Index i = 1; i + 1 < std::ssize(values); ++i) {
    const Quad rise = values[i] - values[i - 1];
    const Quad fall = values[i] - values[i + 1];
    if (rise * fall > 0) highest = std::max(highest, {std::min<Quad>(abs(rise), abs(fall)), i});
  }
  return highest.second;
}

double variation(const Values& values) {
  Quad sum = 0;
  for (std::size_t i = 1; i < values.size(); ++i) sum += abs(values[i] - values[i - 1]);
  return to_double(sum);
}

}  // namespace

Plan<Check> plan_mass(Scheduler& scheduler, const RunSpec& spec) {
  return plan_check(
      scheduler, {spec}, CheckKind::mass, [spec](const Check& check, const Results& results) {
        const Solution& end = *results[0]->solution;
        const SolutionPtr start = initial_state(spec);
        const bool has_inflow = spec.test_case->boundaries[0][0].type == BoundaryType::inflow;
        const Quad expected =
            mass_of(*start) + (has_inflow ? Quad(start->variables[1][0] * end.time) : Quad(0));
        const double change = abs(to_double(mass_of(end) - expected));
        return judged(check, in_epsilons(change, to_double(expected), end.precision),
                      kRoundOffEpsilons);
      });
}

Plan<Check> plan_survival(Scheduler& scheduler, const RunSpec& spec, CheckKind kind) {
  return plan_check(scheduler, {spec}, kind, [](Check check, const Results& results) {
    const Solution& end = *results[0]->solution;
    const auto least = std::ranges::min_element(end.variables[0]);
    check.evidence = results[0]->stages;
    return judged(check, to_double(*least), 0,
                  locate(end, least - end.variables[0].begin(), end.names()[0]));
  });
}

Plan<Check> plan_symmetry(Scheduler& scheduler, const RunSpec& spec) {
  return plan_check(scheduler, {spec}, CheckKind::symmetry,
                    [](const Check& check, const Results& results) {
                      const Solution& end = *results[0]->solution;
                      const Deviation asymmetry = epsilons_apart(reflected(end), end);
                      return judged(check, asymmetry.size, kRoundOffEpsilons, asymmetry.location);
                    });
}

Plan<Check> plan_oscillation(Scheduler& scheduler, const RunSpec& spec) {
  return plan_check(
      scheduler, {spec}, CheckKind::oscillation,
      [spec](const Check& check, const Results& results) {
        const Solution& end = *results[0]->solution;
        const Solution expected = sample_exact(
            *spec.test_case, spec.test_case->has_exact() ? KnownState::exact : KnownState::initial,
            end);
        const double excess = variation(end.variables[0]) / variation(expected.variables[0]) - 1;
        return judged(check, excess, kExcessVariation,
                      locate(end, highest_wiggle(end.variables[0]), end.names()[0]));
      });
}

Plan<Check> plan_shock_convergence(Scheduler& scheduler, const RunSpec& spec) {
  RunSpec finer = spec;
  finer.settings.cells[0] *= 4;
  return plan_check(scheduler, {spec, finer}, CheckKind::shocks,
                    [spec](const Check& check, const Results& results) {
                      const auto error = [&](int k) {
                        const Solution& end = *results[k]->solution;
                        return differences(
                            end, sample_exact(*spec.test_case, KnownState::exact, end))[0];
                      };
                      const Norms left = error(1);
                      const Solution& end = *results[1]->solution;
                      return judged(check, left.l1 / error(0).l1, kShockErrorLeft,
                                    locate(end, left.worst, end.names()[0]));
                    });
}

Plan<Check> plan_noise(Scheduler& scheduler, const RunSpec& spec) {
  return plan_check(
      scheduler, {spec}, CheckKind::noise, [spec](Check check, const Results& results) {
        const RunSpec unperturbed{without_perturbation(*spec.test_case), spec.settings};
        const Drift drift = measure_drift(unperturbed, *results[0]);
        check.evidence = drift.steps;
        return judged(check, drift.epsilons, kRoundOffEpsilons, drift.worst);
      });
}

Plan<Check> plan_time_order(Scheduler& scheduler, const RunSpec& spec) {
  const RunSettings settings = spelt_out(spec.settings);
  std::vector<RunSpec> specs(3, spec);
  for (int k = 0; k < 3; ++k)
    specs[k].settings.cfl = fmt::format("{}", from_decimal<double>(settings.cfl) / (2 << k));
  const int order = find_stepper(settings.options.at("stepper")).order;
  return plan_check(
      scheduler, specs, CheckKind::time_order, [order](const Check& check, const Results& results) {
        const auto change = [&](int k) {
          return differences(*results[k]->solution, *results[k + 1]->solution)[0];
        };
        const Solution& end = *results[2]->solution;
        return judged(check, observed_order(change(0).l1, change(1).l1, 2), order - kOrderTolerance,
                      locate(end, change(1).worst, end.names()[0]));
      });
}

}  // namespace weir::detail
