#include "verification/studies/shores.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/exact/make_problem.hpp"
#include "references/solution/solution.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/measure/flaw.hpp"
#include "verification/measure/flow_features.hpp"
#include "verification/outside/registration.hpp"
#include "verification/run/obstacles.hpp"

namespace weir::detail {
namespace {

constexpr Index kFiner = 10;  // the exact solution's points in a cell

// The last place at which the water is so deep.
double shoreline(const Solution& state, const Quad& depth) {
  const Values& h = state.variables[0];
  Index last = state.size() - 1;
  while (last > 0 && h[last] <= depth) --last;
  const Quad beyond = last + 1 < state.size() && h[last] > depth
                          ? Quad((h[last] - depth) / (h[last] - h[last + 1]))
                          : Quad(0);
  return to_double(Quad(state.axes[0].position(last) + beyond * state.axes[0].width));
}

// A scheme takes water under its dry threshold to be at rest, whatever discharge is left there.
double fastest_between(const Solution& state, const Quad& least, const Quad& most) {
  double fastest = 0;
  for (Index n = 0; n < state.size(); ++n) {
    const Quad& h = state.variables[0][n];
    if (least < h && h <= most)
      fastest = std::max(fastest, abs(to_double(Quad(state.variables[1][n] / h))));
  }
  return fastest;
}

ShoreRun measure(const RunSpec& spec, const std::vector<Run>& runs,
                 const std::vector<Solution>& exact) {
  ShoreRun result{spec.settings.scheme};
  const SolutionPtr start = initial_state(spec);
  const Quad deepest = std::ranges::max(start->variables[0]);
  const RunSettings settings = spelt_out(spec.settings);
  const Quad dry = settings.options.contains("dry") ? from_decimal<Quad>(settings.options.at("dry"))
                                                    : Quad(deepest * 1e-8);
  double steps = 0;
  for (int k = 0; k < kShoreTimes; ++k) {
    const RunResult& run = runs[k]();
    if (!run.solution) return {spec.settings.scheme, run.failure};
    const Solution& end = *run.solution;
    result.times.push_back(run.time);
    result.shoreline_errors.push_back((shoreline(end, deepest * kShorelineDepth) -
                                       shoreline(exact[k], deepest * kShorelineDepth)) /
                                      to_double(end.axes[0].width));
    result.thin_speed =
        std::max(result.thin_speed, fastest_between(end, dry, deepest * kThinDepth));
    steps += result.times[0] * std::ranges::max(frequencies_of(exact[k])) / kFiner /
             from_decimal<double>(settings.cfl);
  }
  const RunResult& last = runs.back()();
  result.steps_ratio =
      is_whole_program(settings.scheme) ? std::nan("") : to_double(last.steps) / steps;
  if (spec.test_case->boundaries[0][0].type != BoundaryType::exact)
    result.mass_change = to_double(Quad(mean_mass(*last.solution) / mean_mass(*start) - 1));
  return result;
}

Plan<ShoreCase> plan_case(Scheduler& scheduler, const CasePtr& test_case,
                          const std::vector<RunSettings>& schemes) {
  const auto time = [end = end_time<double>(*test_case)](int k) {
    return end * (k + 1) / kShoreTimes;
  };
  std::vector<std::pair<RunSpec, std::vector<Run>>> all;
  for (const RunSettings& settings : schemes) {
    RunSpec spec{test_case, settings};
    spec.settings.cells = test_case->cells;
    if (!obstacle_to(spec).empty()) continue;
    std::vector<Run> runs;
    for (int k = 0; k < kShoreTimes; ++k)
      runs.push_back(scheduler.request({test_case, spec.settings, fmt::format("{}", time(k))}));
    all.emplace_back(spec, runs);
  }
  return [=] {
    ShoreCase result{test_case};
    std::vector<Solution> exact;
    for (int k = 0; k < kShoreTimes; ++k) {
      exact.push_back(sample_state(*test_case, KnownState::exact, Sampling::point,
                                   {kFiner * test_case->cells[0], 1}, Precision::double_, time(k)));
      result.exact_speed = std::max(
          result.exact_speed, fastest_between(exact.back(), 0, std::numeric_limits<Quad>::max()));
    }
    for (const auto& [spec, runs] : all) result.runs.push_back(measure(spec, runs, exact));
    return result;
  };
}

}  // namespace

Plan<ShoreStudy> plan_shores(Scheduler& scheduler, const RunSettings& own) {
  std::vector<RunSettings> schemes;
  for (const std::string& name : scheme_names()) {
    const Claims& claims = claims_of(name);
    if (!claims.positive || !fits(claims, Equations::shallow_water, 1)) continue;
    schemes.push_back(name == own.scheme ? own : RunSettings{name});
    schemes.back().precision = working_precision(claims);
  }
  std::vector<Plan<BalanceRow>> lakes;
  for (const char* name : {"swashes-island", "probe-puddles", "probe-island-2d"}) {
    for (const RunSettings& settings : schemes) {
      RunSpec spec{load_case(name), settings};
      spec.settings.cells = spec.test_case->cells;
      if (fits(claims_of(settings.scheme), Equations::shallow_water, spec.test_case->dimensions) &&
          obstacle_to(spec).empty())
        lakes.push_back(
            plan_balance(scheduler, spec, {0, 0, spec.test_case->dimensions == 2 ? 10 : 0}));
    }
  }
  std::vector<Plan<ShoreCase>> cases;
  for (const char* name : {"thacker-1d", "sampson-bowl", "carrier-greenspan", "ritter"})
    cases.push_back(plan_case(scheduler, load_case(name), schemes));
  return [=] { return ShoreStudy{gather(lakes), gather(cases)}; };
}

}  // namespace weir::detail
