#include "verification/search/search.hpp"

#include <algorithm>

#include "solvers/driver/registry.hpp"
#include "solvers/numbers/real.hpp"
#include "verification/search/shrink.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

// Rough seconds, for the scheduler.
constexpr double kTrialWork = 0.1;

// A search ends when so many cases running lie outside the scheme's claims.
constexpr int kMostPassedOver = 500;

constexpr std::uint32_t kCasesPerShore = 3;

bool is_alike(const Check& a, const Check& b) { return a.kind == b.kind && a.cause == b.cause; }

// One mistake shows in many kinds of flow and bottom, but shrinking takes them to the simplest.
void add_to_group(std::vector<Finding>& groups, const Finding& finding) {
  const auto group = std::ranges::find_if(groups, [&](const Finding& other) {
    return is_alike(other.check, finding.check) && other.check.verdict == finding.check.verdict &&
           flow_name(other.recipe) == flow_name(finding.recipe) &&
           bottom_name(other.recipe) == bottom_name(finding.recipe);
  });
  if (group == groups.end()) return groups.push_back(finding);
  group->cases.insert(group->cases.end(), finding.cases.begin(), finding.cases.end());
}

// Finer grids are slow, so whether a limit of resolution stays one, and a failure a failure, is
// first asked only of the result.
Finding shrunk(Finding finding, const RunSettings& settings) {
  const Check first = finding.check;
  const auto spec_for = [&](const Recipe& recipe) {
    return spec_of(recipe, first.case_name, settings);
  };
  const auto fails_alike = [&](const Recipe& recipe) {
    try {
      const std::optional<Check> failure = failure_of(spec_for(recipe), first.kind);
      return failure && is_alike(*failure, first);
    } catch (const InputError&) {
      return false;  // rounding has left no such flow
    }
  };
  const auto keeps_verdict = [&](const Recipe& recipe) {
    return is_limit_of_resolution(spec_for(recipe), first) ==
           (first.verdict == Verdict::limit_of_resolution);
  };
  Recipe small = shrink(finding.recipe, fails_alike);
  if (!keeps_verdict(small))
    small = shrink(finding.recipe, [&](const Recipe& recipe) {
      return fails_alike(recipe) && keeps_verdict(recipe);
    });
  finding.recipe = small;
  finding.options = spec_for(small).settings.options;
  finding.check = failure_of(spec_for(small), first.kind).value_or(first);
  finding.check.verdict = first.verdict;
  return finding;
}

Plan<TriedCase> request_trial(Scheduler& scheduler, const RunSettings& settings, const Draw& draw) {
  return scheduler.request_task(kTrialWork, [=] { return try_case(draw, settings); });
}

}  // namespace

Verdict Search::verdict() const {
  if (tried == 0) return Verdict::none;
  return verdict_of(std::ranges::none_of(findings, &Check::failed, &Finding::check));
}

Search search(Scheduler& scheduler, const RunSettings& settings, std::uint32_t seed, int cases,
              bool only_shores) {
  const Claims& claims = claims_of(settings.scheme);
  require_some_equations(claims);
  if (only_shores && !claims.shores)
    throw InputError(claims.name + " does not claim to keep shores");
  std::array<std::uint32_t, 2> numbers{};
  const auto next = [&] {
    const bool is_shore =
        only_shores || (claims.shores && numbers[0] > kCasesPerShore * numbers[1]);
    return Draw{seed, ++numbers[is_shore ? 1 : 0], is_shore};
  };
  Search result{settings.scheme, seed};
  std::vector<Finding> groups;
  for (int in_vain = 0; result.tried < cases && in_vain < kMostPassedOver;) {
    std::vector<Plan<TriedCase>> batch;
    for (int k = result.tried; k < cases; ++k)
      batch.push_back(request_trial(scheduler, settings, next()));
    for (const TriedCase& trial : gather(batch)) {
      const bool is_tried = trial.checks > 0;
      in_vain = is_tried ? 0 : in_vain + 1;
      ++(is_tried ? result.tried : result.passed_over);
      if (is_tried)
        ++result.flows[trial.name.starts_with("shore") ? "a lake with dry land"
                                                       : flow_name(trial.recipe)];
      result.checks += trial.checks;
      for (const Check& failure : trial.failures)
        add_to_group(groups, {failure, trial.recipe, {}, {trial.name}});
    }
  }
  std::vector<Plan<Finding>> small;
  for (const Finding& group : groups)
    small.push_back(
        scheduler.request_task(20 * kTrialWork, [=] { return shrunk(group, settings); }));
  for (const Finding& finding : gather(small)) add_to_group(result.findings, finding);
  std::ranges::stable_partition(result.findings, &Check::failed, &Finding::check);
  return result;
}

Names command_for(const Finding& finding, const std::string& file) {
  const CheckKind kind = finding.check.kind;
  const bool has_command = kind == CheckKind::balance || kind == CheckKind::stability;
  const RunSettings settings{.scheme = finding.check.scheme, .options = finding.options};
  return has_command ? command_words({name_of(kind), file}, settings)
                     : command_words({"verify", "--case", file, "--only", id_of(kind)}, settings);
}

Plan<std::optional<Check>> plan_trial(Scheduler& scheduler, const RunSettings& settings,
                                      const Draw& draw) {
  return [scheme = settings.scheme,
          plan = request_trial(scheduler, settings, draw)]() -> std::optional<Check> {
    const TriedCase trial = plan();
    if (trial.checks == 0) return {};
    Check check =
        judged({scheme, trial.name, CheckKind::search}, to_double(trial.failures.size()), 0);
    check.evidence = std::int64_t{trial.checks};
    if (trial.failures.empty()) return check;
    const Check& first = trial.failures.front();
    check.verdict = first.verdict;
    check.cause = first.cause;
    check.worst = first.worst;
    check.error = first.error;
    check.run = first.run;
    check.solution = first.solution;
    check.evidence = std::make_shared<const Check>(first);
    return check;
  };
}

}  // namespace weir::detail
