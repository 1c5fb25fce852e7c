#include "verification/checks/invariants.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/solution/sample_exact.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/driver/runge_kutta.hpp"
#include "verification/measure/flow_features.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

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

// A contact does not steepen itself. A first-order scheme spreads it as the root of the cell width,
// so it needs sixteen times the cells for what four times do at a shock.
bool spreads_contact(const RunSpec& spec) {
  return claims_of(spec.settings.scheme).order == 1 &&
         (!spec.test_case->law().has_surface || sheared_velocity(*initial_state(spec)));
}

// The first grid's error counts as at least that of a shock which is so many cells out of place.
Plan<Check> plan_shock_pair(Scheduler& scheduler, const RunSpec& spec, CheckKind kind,
                            double cells) {
  const RunSpec fine = spreads_contact(spec) ? refined(refined(spec)) : refined(spec);
  return plan_check(
      scheduler, {spec, fine}, kind, [spec, cells](Check check, const Results& results) {
        check.evidence = std::int64_t{results[1]->solution->cells()[0] / spec.settings.cells[0]};
        const Solution& end = *results[1]->solution;
        const std::optional<std::string> shear = sheared_velocity(*initial_state(spec));
        const std::string name = shear ? "h" + *shear : end.names()[0];
        const auto error = [&](const Solution& solution) {
          return difference(solution, sample_exact(*spec.test_case, KnownState::exact, solution),
                            name);
        };
        const Norms left = error(end);
        const bool is_exact =
            is_round_off(in_epsilons(left.linf, scale_of(end, name), end.precision));
        const double least = cells * variation(quantity(*initial_state(spec), name)) /
                             to_double(spec.settings.cells[0]);
        return judged(check,
                      is_exact ? 0 : left.l1 / std::max(error(*results[0]->solution).l1, least),
                      kShockErrorLeft, locate(end, left.worst, name));
      });
}

// The largest frequency that a cell shares with all its neighbours, and that cell. Any mean of two
// neighbours, such as Roe's, reaches it. A scheme may slow down water under a tenth of the deepest.
std::pair<double, Index> held_frequency(const Solution& state) {
  const std::vector<double> own = frequencies_of(state);
  const Quad deepest = std::ranges::max(state.variables[0]);
  const auto [columns, rows] = state.cells();
  std::pair<double, Index> highest{0, 0};
  for (Index n = 0; n < state.size(); ++n) {
    double least = own[n];
    for (Index k = 0; k < 9; ++k) {
      const Index m = std::clamp<Index>(n % columns + k % 3 - 1, 0, columns - 1) +
                      std::clamp<Index>(n / columns + k / 3 - 1, 0, rows - 1) * columns;
      least = std::min(least, 10 * state.variables[0][m] < deepest ? 0 : own[m]);
    }
    highest = std::max(highest, {least, n});
  }
  return highest;
}

constexpr int kMostFinerGrids = 2;

bool may_refine(const RunSpec& spec) {
  return spec.test_case->has_exact() && spec.test_case->dimensions == 1;
}

std::vector<GridSize> with_finer_grid(std::vector<GridSize> grids) {
  grids.push_back({2 * grids.back()[0], 1});
  return grids;
}

// Up to `finer` more grids that will be wanted are begun at once, and not when all else has ended.
Plan<Convergence> plan_on_grids(Scheduler& scheduler, const RunSpec& spec,
                                const std::vector<GridSize>& grids, int finer) {
  ConvergenceSpec study{spec, grids, kBuiltInReference, false};
  if (finer > 0 && may_refine(spec)) {
    study.foresee = [=, &scheduler](const Convergence& likely) {
      if (likely.ruling.is_unsettled &&
          (likely.verdict == Verdict::fail || finer < kMostFinerGrids))
        plan_on_grids(scheduler, spec, with_finer_grid(grids), finer - 1);
    };
  }
  return plan_convergence(scheduler, study);
}

}  // namespace

Plan<Check> plan_survival(Scheduler& scheduler, const RunSpec& spec, CheckKind kind) {
  return plan_check(scheduler, {spec}, kind, [](Check check, const Results& results) {
    const Solution& end = *results[0]->solution;
    const auto least = std::ranges::min_element(end.variables[0]);
    check.evidence = results[0]->stages;
    return judged(check, to_double(*least), 0,
                  locate(end, least - end.variables[0].begin(), end.names()[0]));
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

Plan<Check> plan_shock_convergence(Scheduler& scheduler, const RunSpec& spec, CheckKind kind) {
  // A slow shock that has hardly left its edge makes the error of a coarse grid too small.
  return [&scheduler, spec, kind, first = plan_shock_pair(scheduler, spec, kind, 0)] {
    const Check check = first();
    return check.failed() && !check.cause && spec.test_case->dimensions == 1
               ? plan_shock_pair(scheduler, refined(spec), kind, 1)()
               : check;
  };
}

Plan<Check> plan_shear(Scheduler& scheduler, const RunSpec& spec) {
  return plan_check(scheduler, {spec}, CheckKind::shear,
                    [spec](const Check& check, const Results& results) {
                      const SolutionPtr start = initial_state(spec);
                      const std::string name = *sheared_velocity(*start);
                      const auto [low, high] = std::ranges::minmax(quantity(*start, name));
                      Values excess = quantity(*results[0]->solution, name);
                      for (Quad& value : excess)
                        value = std::max<Quad>({value - high, low - value, 0}) / (high - low);
                      const auto worst = std::ranges::max_element(excess);
                      return judged(check, to_double(*worst), kShearOvershoot,
                                    locate(*start, worst - excess.begin(), name));
                    });
}

Plan<Check> plan_wave_speed(Scheduler& scheduler, const RunSpec& spec) {
  return scheduler.request_task(0.001, [spec] {
    Check check = check_on(spec, CheckKind::wave_speed);
    try {
      const SolutionPtr start = initial_state(spec);
      const auto [frequency, n] = held_frequency(*start);
      return judged(check, first_frequency(spec) / frequency, kLeastSpeed, locate(*start, n));
    } catch (const Breakdown& breakdown) {
      return *breakdown_of(check, {.failure = breakdown.what()});
    }
  });
}

Plan<Convergence> plan_asymptotic_order(Scheduler& scheduler, const RunSpec& spec,
                                        const std::vector<GridSize>& grids) {
  return [&scheduler, spec, grids, first = plan_on_grids(scheduler, spec, grids, kMostFinerGrids)] {
    Convergence study = first();
    std::vector<GridSize> more = grids;
    const bool is_in_doubt = study.verdict == Verdict::fail && may_refine(spec);
    while (is_in_doubt && study.ruling.is_unsettled &&
           more.size() < grids.size() + kMostFinerGrids) {
      more = with_finer_grid(more);
      study = plan_on_grids(scheduler, spec, more, 0)();
    }
    return study;
  };
}

Plan<Check> plan_order(Scheduler& scheduler, const RunSpec& spec,
                       const std::vector<GridSize>& grids) {
  return [plan = plan_asymptotic_order(scheduler, spec, grids)] { return check_of(plan()); };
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
        Check result =
            judged(check, observed_order(change(0).l1, change(1).l1, 2), order - kOrderTolerance,
                   locate(end, change(1).worst, end.names()[0]));
        if (result.failed())
          result.error =
              error_between(*results[1]->solution, end, end.names()[0], "that with half the step");
        return result;
      });
}

}  // namespace weir::detail
