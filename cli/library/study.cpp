#include "weir/study.hpp"

#include <algorithm>

#include "references/exact/lost_features.hpp"
#include "references/solution/solution.hpp"
#include "reports/results/failures.hpp"
#include "reports/results/findings.hpp"
#include "reports/results/studies.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/examination/verify.hpp"

namespace weir::study {
namespace {

detail::Scheduler scheduler_for(const Settings& settings) {
  if (settings.threads < 0) throw InputError("the threads must not be negative");
  return detail::Scheduler({.threads = settings.threads});
}

// The grid is left alone: its form depends on the study.
detail::RunSpec spec_of(const std::string& test_case, const std::string& scheme,
                        const Settings& settings) {
  return {
      detail::load_case(test_case, settings.define),
      detail::RunSettings{
          scheme, {1, 1}, detail::precision_named(settings.precision), settings.cfl, settings.set},
      settings.time};
}

detail::RunSpec on_one_grid(detail::RunSpec spec, const Settings& settings) {
  spec.settings.cells = detail::chosen_grid(*spec.test_case, settings.cells);
  return spec;
}

detail::Names warnings_of(const detail::Case& test_case,
                          const std::vector<detail::GridSize>& grids) {
  detail::Names all = test_case.notes;
  if (const std::string loss = detail::lost_feature(test_case, grids); !loss.empty())
    all.push_back(loss);
  return all;
}

std::map<std::string, Norms> by_name(const detail::Names& variables,
                                     const std::vector<detail::Norms>& norms) {
  std::map<std::string, Norms> all;
  for (std::size_t c = 0; c < norms.size(); ++c) all[variables[c]] = {norms[c].l1, norms[c].linf};
  return all;
}

}  // namespace

Solution run(const std::string& test_case, const std::string& scheme, const Settings& settings) {
  detail::Scheduler scheduler = scheduler_for(settings);
  const detail::RunSpec spec = on_one_grid(spec_of(test_case, scheme, settings), settings);
  const detail::Run planned = scheduler.request(spec);
  if (!planned().solution) throw Breakdown(planned().failure);
  const detail::Solution& end = *planned().solution;
  Solution result{{},
                  end.averages,
                  planned().time,
                  planned().steps,
                  warnings_of(*spec.test_case, {spec.settings.cells})};
  const detail::Names names = end.names();
  for (Index n = 0; n < end.size(); ++n) {
    const auto [x, y] = detail::locate(end, n).position;
    result.columns["x"].push_back(x);
    if (end.dimensions == 2) result.columns["y"].push_back(y);
    result.columns[end.law().bottom.name].push_back(detail::to_double(end.bottom[n]));
    for (std::size_t c = 0; c < names.size(); ++c)
      result.columns[names[c]].push_back(detail::to_double(end.variables[c][n]));
  }
  return result;
}

Convergence converge(const std::string& test_case, const std::string& scheme,
                     const Settings& settings) {
  detail::Scheduler scheduler = scheduler_for(settings);
  const detail::RunSpec spec = spec_of(test_case, scheme, settings);
  const std::vector<detail::GridSize> grids = detail::chosen_grids(*spec.test_case, settings.cells);
  const detail::Convergence study = detail::plan_convergence(scheduler, {spec, grids})();
  Convergence result{name_of(study.verdict), reason_of(study), study.order.value_or(std::nan(""))};
  result.warnings = warnings_of(*spec.test_case, grids);
  for (const detail::ConvergenceRow& row : study.rows) {
    result.rows.push_back({detail::name_of(row.cells), by_name(study.variables, row.errors),
                           by_name(study.variables, row.orders)});
  }
  return result;
}

Balance balance(const std::string& test_case, const std::string& scheme, const Settings& settings) {
  detail::Scheduler scheduler = scheduler_for(settings);
  const detail::RunSpec spec = on_one_grid(spec_of(test_case, scheme, settings), settings);
  const detail::BalanceRow row =
      detail::plan_balance(scheduler, spec, detail::usual_limits(*spec.test_case))();
  Balance result{detail::balance_verdict(row), row.claimed};
  result.warnings = warnings_of(*spec.test_case, {spec.settings.cells});
  for (const detail::Drift& drift : row.drifts)
    result.drift[name_of(drift.precision)] = drift.epsilons;
  return result;
}

std::vector<Check> verify(const std::string& scheme, const Settings& settings,
                          const std::vector<std::string>& only) {
  detail::Scheduler scheduler = scheduler_for(settings);
  const detail::RunSettings own{.scheme = detail::claims_of(scheme).name, .options = settings.set};
  std::vector<Check> checks;
  for (const detail::Check& check : plan_verification(scheduler, own, false, only)().checks()) {
    checks.push_back({name_of(check.kind), subject_of(check), name_of(check.verdict),
                      check.measured, check.bound, finding_of(check),
                      detail::shell_line(check.command), check.id(), explanation_of(check)});
  }
  return checks;
}

bool judges_claim_of(const Check& check, const std::string& scheme, const Settings& settings) {
  const auto claim_of = [](const std::string& id) {
    return detail::claim_judged_by(detail::kind_in_id(id));
  };
  std::vector<std::string> ids = check_ids(scheme, settings);
  std::erase_if(ids, [&](const std::string& id) { return claim_of(id) != claim_of(check.id); });
  return std::ranges::any_of(verify(scheme, settings, ids), [](const Check& other) {
    return other.verdict != name_of(detail::Verdict::none) &&
           other.verdict != name_of(detail::Verdict::skipped);
  });
}

std::vector<std::string> check_ids(const std::string& scheme, const Settings& settings) {
  return detail::check_ids({.scheme = detail::claims_of(scheme).name, .options = settings.set});
}

}  // namespace weir::study
