#include "verification/checks/check.hpp"
#include "solvers/driver/registry.hpp"
#include "support/system/machine.hpp"

#include <algorithm>

namespace weir::detail {

const Names& check_names() {
  static const Names names{"balance",    "precision",     "noise",       "order",     "time order",
                           "mass",       "symmetry",      "oscillation", "shocks",    "robustness",
                           "positivity", "equations",     "Fourier",     "stability", "pulse",
                           "mirror",     "transposition", "units",       "momentum",  "energy",
                           "expansion",  "wave speed",    "shear",       "agreement", "consistency",
                           "search"};
  return names;
}

std::string name_of(CheckKind kind) { return check_names()[static_cast<int>(kind)]; }

std::string id_of(CheckKind kind) {
  std::string name = name_of(kind);
  std::ranges::replace(name, ' ', '-');
  return name;
}

Names command_words(const Names& words, const RunSettings& settings) {
  // A plug-in's scheme is known only to its own program.
  const bool is_plug_in =
      contains(scheme_names(), settings.scheme) && !is_built_in(settings.scheme);
  Names all{is_plug_in ? program_name() : "weir"};
  all.insert(all.end(), words.begin(), words.end());
  if (!settings.scheme.empty()) all.insert(all.end(), {"--scheme", settings.scheme});
  for (const auto& [option, value] : settings.options)
    all.insert(all.end(), {"--set", option + "=" + value});
  return all;
}

std::string Check::id() const {
  return id_of(kind) + "/" + case_name + (variant.empty() ? "" : "/" + variant);
}

bool Check::has_lower_bound() const {
  return kind == CheckKind::order || kind == CheckKind::time_order ||
         kind == CheckKind::robustness || kind == CheckKind::positivity ||
         kind == CheckKind::wave_speed || kind == CheckKind::consistency;
}

Check check_on(const RunSpec& spec, CheckKind kind) {
  return {spec.settings.scheme, spec.test_case->name, kind};
}

std::optional<Check> breakdown_of(Check check, const RunResult& result) {
  if (result.solution) return {};
  check.verdict = Verdict::fail;
  check.worst = result.failed_at;
  check.breakdown = result.failure;
  check.cause = Cause::breakdown;
  return check;
}

Plan<Check> plan_check(Scheduler& scheduler, const std::vector<RunSpec>& specs, CheckKind kind,
                       const Judge& judge) {
  std::vector<Run> runs(specs.size());
  std::ranges::transform(specs, runs.begin(),
                         [&](const RunSpec& spec) { return scheduler.request(spec); });
  return [runs, judge, start = check_on(specs[0], kind)] {
    Results results;
    for (const Run& run : runs) {
      if (const std::optional<Check> failure = breakdown_of(start, run())) return *failure;
      results.push_back(&run());
    }
    return judge(start, results);
  };
}

RunSpec refined(RunSpec spec) {
  for (int axis = 0; axis < spec.test_case->dimensions; ++axis) spec.settings.cells[axis] *= 4;
  return spec;
}

Check judged(Check check, double measured, double bound, std::optional<Location> worst) {
  check.measured = measured;
  check.bound = bound;
  check.worst = std::move(worst);
  check.verdict = verdict_of(std::isfinite(measured) &&
                             (check.has_lower_bound() ? measured >= bound : measured <= bound));
  return check;
}

Check check_of(const BalanceRow& row) {
  const Drift& drift = row.worst();
  Check check = judged({row.scheme, row.case_name, CheckKind::balance}, drift.epsilons, drift.bound,
                       drift.worst);
  check.breakdown = drift.failure;
  if (row.diagnosis) check.cause = row.diagnosis->cause;
  check.evidence = row;
  return check;
}

Check check_of(const Convergence& study) {
  return {.scheme = study.scheme,
          .case_name = study.case_name,
          .kind = CheckKind::order,
          .verdict = study.verdict,
          .measured = study.order.value_or(std::nan("")),
          .bound = study.least_order,
          .worst = study.worst,
          .evidence = study};
}

}  // namespace weir::detail
