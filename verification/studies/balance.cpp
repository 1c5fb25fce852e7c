#include "verification/studies/balance.hpp"

#include <algorithm>

#include "references/case/twins.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/measure/judgement.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/rounding.hpp"
#include "verification/run/obstacles.hpp"
#include "verification/studies/claim_conditions.hpp"
#include "verification/studies/dry_case.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

// In epsilons: a few roundings, in the fluxes and the source of a side's last cell.
constexpr double kMostRoundingInStep = 4;

// An open side takes the wave that comes in from its last cell, so it holds no level. Whatever that
// cell rounds off in each step adds up, with any scheme.
bool is_rounding_at_open_side(Scheduler& scheduler, const BalanceRow& row,
                              const StepLimits& limits) {
  const auto is_rounding = [](const Drift& drift) {
    return drift.is_within_bound() ||
           drift.epsilons <= kMostRoundingInStep * to_double(drift.steps);
  };
  if (row.diagnosis->cause != Cause::precision || !std::ranges::all_of(row.drifts, is_rounding))
    return false;
  for (const BoundaryType type : sides_that_keep(*row.asked.test_case)) {
    if (type != BoundaryType::wall && type != BoundaryType::fixed) continue;
    RunSpec held = row.asked;
    held.test_case = with_open_sides_as(*held.test_case, type);
    if (held.test_case && obstacle_to(held).empty())
      return plan_balance(scheduler, held, limits)().balanced;
  }
  return false;
}

}  // namespace

const Drift& BalanceRow::worst() const {
  return *std::ranges::max_element(drifts, [](const Drift& a, const Drift& b) {
    return is_worse(b.epsilons / b.bound, a.epsilons / a.bound);
  });
}

const Drift* BalanceRow::in(Precision precision) const {
  const auto found = std::ranges::find(drifts, precision, &Drift::precision);
  return found == drifts.end() ? nullptr : &*found;
}

bool BalanceRow::passes() const {
  if (known_limit != nullptr)
    return diagnosis && name_of(diagnosis->cause) == known_limit->cause_of("balance/" + case_name);
  return balanced || !claimed || !doubt.empty();
}

Verdict BalanceRow::verdict() const {
  if (!passes()) return Verdict::fail;
  if (known_limit != nullptr) return Verdict::known_limit;
  if (!claimed) return Verdict::skipped;
  return doubt.empty() ? Verdict::pass : Verdict::none;
}

Verdict verdict_on(const std::vector<BalanceRow>& rows) {
  Judgement all;
  for (const BalanceRow& row : rows) all.add(row.scheme, row.verdict());
  return all.verdict();
}

std::optional<Exemption> exemption_of(const RunSpec& spec) {
  const Claims& claims = claims_of(spec.settings.scheme);
  const Options options = spelt_out(spec.settings).options;
  thread_local std::map<std::pair<std::string, GridSize>, SteadyClass> classified;
  const std::pair key(spec.test_case->fingerprint, spec.settings.cells);
  if (!classified.contains(key))
    classified.emplace(key, classify_steady(*spec.test_case, key.second));
  const SteadyClass& kind = classified.at(key);
  if (kind.is_beyond_claims) return Exemption{claims.preserves, {}, true};
  if (claims.preserves < (kind.moving ? Preserves::moving : Preserves::still))
    return Exemption{claims.preserves};
  for (const Condition& condition : claims.conditions) {
    const bool applies =
        condition.option.empty() || option_of(claims, options, condition.option) == condition.value;
    if (applies && kind.unmet.contains(condition.requirement))
      return Exemption{claims.preserves, condition};
  }
  return {};
}

StepLimits usual_limits(const Case& test_case) {
  return test_case.dimensions == 1 ? StepLimits{} : StepLimits{50, 50, 50};
}

StepLimits quick_limits(const Case& test_case) {
  return test_case.dimensions == 1 ? StepLimits{0, 0, 10} : StepLimits{50, 50, 1};
}

Drift measure_drift(const RunSpec& spec, const RunResult& result) {
  Drift drift{spec.settings.precision, result.time, result.steps, result.shortened, result.failure};
  if (!result.solution) {
    drift.epsilons = std::nan("");
    drift.worst = result.failed_at;
    return drift;
  }
  const SolutionPtr start = initial_state(spec);
  drift.norms = differences(*result.solution, *start);
  const Deviation deviation = epsilons_apart(*result.solution, *start);
  drift.epsilons = deviation.size / height_allowance(spec, *start);
  drift.bound = round_off_bound(to_double(result.steps));
  drift.worst = deviation.location;
  if (drift.is_within_bound()) return drift;
  drift.error = error_between(*result.solution, *start, drift.worst->variable,
                              "the steady state, in " + name_of(drift.precision));
  if (may_be_writing(deviation.size, drift.bound, lost_in_writing(result)))
    drift.doubt = too_few_digits(result);
  return drift;
}

Plan<BalanceRow> plan_balance(Scheduler& scheduler, const RunSpec& spec, const StepLimits& limits) {
  const Case& test_case = *spec.test_case;
  std::vector<std::pair<RunSpec, Run>> runs;
  for (const Precision precision : kPrecisions) {
    if (!has_precision(claims_of(spec.settings.scheme), precision)) continue;
    RunSpec own = spec;
    own.settings.precision = precision;
    own.most_steps = limits.in(precision);
    runs.emplace_back(own, scheduler.request(own));
  }
  BalanceRow start{spec.settings.scheme, test_case.name, test_case.title, spec.settings.cells,
                   test_case.variables()};
  start.asked = spec;
  start.exemption = exemption_of(spec);
  start.claimed = !start.exemption;
  if (has_own_settings(spec))
    start.known_limit = find_known_limit(spec.settings.scheme, "balance/" + test_case.name);
  return [=, &scheduler] {
    BalanceRow row = start;
    for (const auto& [own, run] : runs) row.drifts.push_back(measure_drift(own, run()));
    if (row.drifts.back().failure.empty() && row.drifts.back().steps == 0) {
      throw InputError("balance cannot be judged at time 0");
    }
    row.balanced = std::ranges::all_of(row.drifts, &Drift::is_within_bound);
    const bool drifts = std::ranges::any_of(row.drifts, [](const Drift& drift) {
      return !drift.is_within_bound() && drift.doubt.empty();
    });
    if (drifts) {
      row.diagnosis = diagnose(spec, row);
      row.diagnosis->has_one_precision = row.drifts.size() == 1;
      if (row.claimed && is_rounding_at_open_side(scheduler, row, limits)) {
        row.diagnosis.reset();
        row.doubt =
            "weir's open side holds no level, so the rounding of each step adds up there; with "
            "sides that hold it, the state is kept";
      }
    } else if (!row.balanced) {
      row.doubt = row.worst().doubt;
    } else if (row.drifts.back().precision == Precision::single) {
      row.doubt =
          "single precision alone proves nothing, since a truncation error can hide under its "
          "bound";
    }
    return row;
  };
}

Plan<BalanceRow> plan_likely_drift(Scheduler& scheduler, const RunSpec& spec,
                                   const StepLimits& limits) {
  return [&scheduler, spec, limits, glance = plan_balance(scheduler, spec, {250, 1, 1})] {
    const BalanceRow row = glance();
    return row.balanced ? plan_balance(scheduler, spec, limits)() : row;
  };
}

std::vector<Plan<BalanceRow>> plan_balances(Scheduler& scheduler, const BalanceSpec& spec,
                                            Names& left_out) {
  std::vector<CasePtr> cases{spec.test_case};
  if (!spec.test_case) {
    cases.clear();
    for (const std::string& name : case_names()) cases.push_back(load_case(name));
    std::erase_if(cases, [](const CasePtr& test_case) { return !test_case->is_equilibrium(); });
  }
  const bool both_named = spec.test_case && !spec.settings.scheme.empty();
  if (!spec.settings.scheme.empty()) require_some_equations(claims_of(spec.settings.scheme));
  std::vector<Plan<BalanceRow>> plans;
  for (const auto& scheme :
       spec.settings.scheme.empty() ? scheme_names() : Names{spec.settings.scheme}) {
    for (const CasePtr& test_case : cases) {
      if (!both_named && !fits(claims_of(scheme), test_case->equations, test_case->dimensions))
        continue;
      RunSpec run{test_case, spec.settings, spec.time};
      run.settings.scheme = scheme;
      if (run.settings.cells == RunSettings{}.cells) run.settings.cells = test_case->cells;
      run.settings.precision = working_precision(claims_of(scheme));
      if (!both_named && !obstacle_to(run).empty()) {
        const std::optional<RunSpec> twin = with_other_sides(run, sides_that_keep(*test_case));
        if (!twin) {
          left_out.push_back(test_case->name);
          continue;
        }
        run = *twin;
      }
      if (spec.test_case) require_water(run);
      const StepLimits limits = spec.full ? StepLimits{} : usual_limits(*test_case);
      plans.push_back(plan_balance(scheduler, run, limits));
      if (!spec.test_case || exemption_of(run)) continue;
      run.most_steps = limits.double_double;
      plans.back() = [plan = plans.back(), noise = plan_faint_noise(scheduler, run)] {
        BalanceRow row = plan();
        if (!row.diagnosis || row.diagnosis->cause != Cause::truncation) row.noise = noise();
        return row;
      };
    }
  }
  return plans;
}

}  // namespace weir::detail
