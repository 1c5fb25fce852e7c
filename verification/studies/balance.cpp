#include "verification/studies/balance.hpp"

#include <algorithm>

#include "solvers/driver/registry.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/studies/claim_conditions.hpp"
#include "weir/error.hpp"

namespace weir::detail {

std::string exemption_of(const RunSpec& spec) {
  const Claims& claims = claims_of(spec.recipe.scheme);
  const Options options = spelt_out(spec.recipe).options;
  thread_local std::map<std::pair<std::string, Cells>, SteadyTraits> surveyed;
  const std::pair key(spec.source->fingerprint, spec.recipe.cells);
  if (!surveyed.contains(key)) surveyed.emplace(key, survey_steady(*spec.source, key.second));
  const SteadyTraits& traits = surveyed.at(key);
  if (claims.preserves == Preserves::nothing) return "it claims no balance";
  if (claims.preserves == Preserves::still && traits.moving) return "it claims only states at rest";
  for (const Condition& condition : claims.conditions) {
    const bool applies =
        condition.option.empty() || options.at(condition.option) == condition.value;
    if (applies && traits.unmet.contains(condition.requirement))
      return "it needs " + describe(condition);
  }
  return "";
}

StepLimits quick_limits(const Case& source) {
  return source.dimensions == 1 ? StepLimits{0, 0, 10} : StepLimits{50, 50, 1};
}

Drift measure_drift(const RunSpec& spec, const RunResult& result) {
  Drift drift{spec.recipe.precision, result.time, result.steps, result.shortened, result.failure};
  if (!result.solution) {
    drift.epsilons = std::nan("");
    return drift;
  }
  const SolutionPtr start = initial_state(spec);
  drift.norms = differences(*result.solution, *start);
  drift.epsilons = epsilons_apart(*result.solution, *start);
  return drift;
}

Plan<BalanceRow> plan_balance(Runner& runner, const RunSpec& spec, const StepLimits& limits) {
  const Case& source = *spec.source;
  std::vector<std::pair<RunSpec, Run>> runs;
  for (const Precision precision : kPrecisions) {
    RunSpec own = spec;
    own.recipe.precision = precision;
    own.most_steps = limits[static_cast<int>(precision)];
    runs.emplace_back(own, runner.request(own));
  }
  BalanceRow start{spec.recipe.scheme, source.name, source.title, spec.recipe.cells,
                   variable_names(source.equations, source.dimensions)};
  start.exemption = exemption_of(spec);
  start.claimed = start.exemption.empty();
  return [=] {
    BalanceRow row = start;
    for (const auto& [own, run] : runs) row.drifts.push_back(measure_drift(own, run()));
    if (row.drifts[1].failure.empty() && row.drifts[1].steps == 0) {
      throw InputError("balance cannot be judged at time 0");
    }
    row.balanced = std::ranges::all_of(row.drifts, is_round_off, &Drift::epsilons);
    return row;
  };
}

Plan<BalanceRow> plan_likely_drift(Runner& runner, const RunSpec& spec, const StepLimits& limits) {
  return [&runner, spec, limits, glance = plan_balance(runner, spec, {250, 250, 1})] {
    const BalanceRow row = glance();
    return row.balanced ? plan_balance(runner, spec, limits)() : row;
  };
}

std::vector<Plan<BalanceRow>> plan_balances(Runner& runner, const BalanceSpec& spec) {
  std::vector<CasePtr> cases{spec.source};
  if (!spec.source) {
    cases.clear();
    for (const std::string& name : case_names()) cases.push_back(load_case(name));
    std::erase_if(cases, [](const CasePtr& source) { return !source->is_equilibrium(); });
  }
  const bool both_named = spec.source && !spec.recipe.scheme.empty();
  std::vector<Plan<BalanceRow>> plans;
  for (const auto& scheme :
       spec.recipe.scheme.empty() ? scheme_names() : Names{spec.recipe.scheme}) {
    for (const CasePtr& source : cases) {
      if (!both_named && !fits(claims_of(scheme), source->equations, source->dimensions)) continue;
      RunSpec run{source, spec.recipe, spec.time};
      run.recipe.scheme = scheme;
      if (run.recipe.cells == Recipe{}.cells) run.recipe.cells = source->cells;
      plans.push_back(plan_balance(runner, run, spec.full ? StepLimits{} : quick_limits(*source)));
    }
  }
  return plans;
}

}  // namespace weir::detail
