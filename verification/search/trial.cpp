#include "verification/search/trial.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "verification/checks/case_checks.hpp"
#include "verification/checks/symmetries.hpp"
#include "verification/measure/flow_features.hpp"
#include "verification/search/tracing.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

struct FailureNote {
  CheckKind kind;
  Verdict verdict;
  std::optional<Cause> cause;
  Index limit;  ///< its place among the known limits, if it was traced to one
};

}  // namespace

RunSpec spec_of(const Recipe& recipe, const std::string& name, const RunSettings& settings) {
  if (spelt_out(settings).options.at("dt") != "cfl")
    throw InputError("generated cases have time scales of their own, so dt cannot be fixed");
  RunSpec spec{parse_case(case_text(recipe), name), settings};
  spec.settings.cells = spec.test_case->cells;
  spec.settings.options = in_other_units(
      settings, {std::pow(10, recipe.depth_exponent), std::pow(10, recipe.velocity_exponent)});
  for (auto& [option, value] : spec.settings.options) {
    if (const std::optional<double> number = read_decimal(value))
      value = fmt::format("{:.12g}", *number);
  }
  return spec;
}

TriedCase try_case(const Draw& draw, const RunSettings& settings) {
  TriedCase trial{generated_name(draw.seed, draw.number, draw.is_shore)};
  trial.recipe = *recipe_named(trial.name);
  const RunSpec spec = spec_of(trial.recipe, trial.name, settings);
  if (!is_covered(spec)) return trial;
  if (draw.is_shore) {
    const auto [low, high] = input_ranges(*initial_state(spec))[0];
    if (low > 0 || high == 0) return trial;
  }
  Scheduler scheduler({.threads = 1});
  for (const CheckKind kind : checks_for(spec)) {
    Check check = plan_case_check(scheduler, spec, kind)();
    trial.checks += check.verdict == Verdict::skipped || check.verdict == Verdict::none ? 0 : 1;
    if (!check.failed()) continue;
    check.known_limit = trace(scheduler, trial.recipe, settings, check);
    if (check.known_limit != nullptr) {
      check.verdict = Verdict::known_limit;
    } else if (is_limit_of_resolution(spec, check)) {
      check.verdict = Verdict::limit_of_resolution;
    }
    trial.failures.push_back(check);
    // A state that does not stay, or a run that does not end, would fail the rest for that reason.
    if (check.cause) break;
  }
  return trial;
}

TriedCase try_or_recall(const Draw& draw, const RunSettings& settings, Journal& journal) {
  const std::string name = generated_name(draw.seed, draw.number, draw.is_shore);
  if (const std::vector<int> checks = journal.find<int>(name); !checks.empty()) {
    TriedCase trial{name, *recipe_named(name), checks[0], {}, true};
    for (const FailureNote& note : journal.find<FailureNote>(name + " fails")) {
      Check& failure = trial.failures.emplace_back(Check{settings.scheme, name, note.kind});
      failure.verdict = note.verdict;
      failure.cause = note.cause;
      if (note.verdict == Verdict::known_limit)
        failure.known_limit = &known_limits().at(note.limit);
    }
    if (std::ssize(trial.failures) == checks[1]) return trial;
  }
  TriedCase trial = try_case(draw, settings);
  std::vector<FailureNote> notes;
  for (const Check& failure : trial.failures) {
    const KnownLimit* limit = failure.known_limit;
    notes.push_back({failure.kind, failure.verdict, failure.cause,
                     limit != nullptr ? limit - known_limits().data() : 0});
  }
  if (!notes.empty()) journal.add(name + " fails", notes);
  journal.add<int>(name, {trial.checks, static_cast<int>(notes.size())});
  return trial;
}

std::optional<Check> failure_of(const RunSpec& spec, CheckKind kind) {
  if (!is_covered(spec) || std::ranges::count(checks_for(spec), kind) == 0) return {};
  Scheduler scheduler({.threads = 1});
  const Check check = plan_case_check(scheduler, spec, kind)();
  return check.failed() ? std::optional(check) : std::nullopt;
}

bool is_limit_of_resolution(const RunSpec& spec, const Check& failure) {
  if (failure.cause != Cause::unstable && failure.cause != Cause::breakdown) return false;
  Scheduler scheduler({.threads = 1});
  // Along the flow, which has the longer side of a generated grid.
  RunSpec finer = spec;
  *std::ranges::max_element(finer.settings.cells) *= 4;
  const auto is_gone = [&](CheckKind kind) {
    return !plan_case_check(scheduler, finer, kind)().failed();
  };
  // Slower growth would pass the check of balance in the same time.
  return (failure.kind != CheckKind::balance || is_gone(CheckKind::stability)) &&
         is_gone(failure.kind);
}

}  // namespace weir::detail
