#include "verification/examination/agenda.hpp"

#include <algorithm>

#include "references/case/twins.hpp"
#include "verification/checks/case_checks.hpp"
#include "verification/measure/flaw.hpp"
#include "verification/measure/flow_features.hpp"
#include "verification/run/obstacles.hpp"

namespace weir::detail {
namespace {

using enum CheckKind;
using enum BoundaryType;

// The types of side with which a case still serves for a kind of check.
std::vector<BoundaryType> other_sides(CheckKind kind, const RunSpec& spec) {
  const Case& test_case = *spec.test_case;
  // These probes are about their sides, and nothing moves in a channel that is dry without them.
  if (test_case.name.find("-slope-") != std::string::npos ||
      input_ranges(*initial_state(spec))[0][1] == 0)
    return {};
  switch (kind) {
    case balance:
    case precision:
    case noise:
    case stability:
    case pulse:
      return sides_that_keep(test_case);
    case mass:
      return conserves_mass(test_case) ? std::vector{wall, periodic} : std::vector<BoundaryType>{};
    case shear:
      return {open};
    case wave_speed:
      return {open, wall, fixed};
    case friction:
      return test_case.bottom.is_constant() ? std::vector{open, periodic, wall, fixed}
                                            : std::vector{open, wall, fixed};
    case oscillation:
    case shocks:
    case expansion:
      return test_case.dimensions == 1 ? std::vector{open, fixed} : std::vector{open};
    case symmetry:
    case mirror:
    case transposition:
    case units:
    case agreement:
    case robustness:
    case positivity:
      return {periodic, open, wall, fixed};
    default:
      return {};
  }
}

// The probe for that kind of check whose flow never reaches the sides; empty if there is none.
std::string inner_probe(CheckKind kind, const Case& test_case) {
  const bool is_water = test_case.law().has_surface;
  const std::string prefix = is_water ? "probe-inner-" : "probe-inner-gas-";
  const std::string suffix = test_case.dimensions == 2 ? "-2d" : "";
  if (kind == order || kind == time_order) return prefix + "wave" + suffix;
  if (kind == mass || kind == momentum || kind == energy) return prefix + "surge" + suffix;
  if (!is_water || test_case.dimensions == 2) return "";
  if (kind == oscillation || kind == shocks) return "probe-inner-bores";
  return kind == expansion ? "probe-inner-fans" : "";
}

std::optional<RunSpec> inner_run(CheckKind kind, const RunSpec& spec) {
  const std::string name = inner_probe(kind, *spec.test_case);
  if (name.empty()) return {};
  RunSpec inner{load_case(name), spec.settings};
  inner.settings.cells = inner.test_case->cells;
  return obstacle_to(inner).empty() ? inner : with_other_sides(inner, {wall, open, fixed});
}

}  // namespace

void Agenda::skip(CheckKind kind, const RunSpec& spec, const std::string& variant,
                  const std::string& reason) {
  if (!selection_.takes(kind, spec.test_case->name, variant)) return;
  skipped_.push_back(not_judged(check_on(spec, kind), Verdict::skipped, reason));
  skipped_.back().variant = variant;
}

bool Agenda::takes(CheckKind kind, RunSpec& spec, const std::string& variant) {
  std::string obstacle = obstacle_to(kind, spec);
  if (!obstacle.empty()) {
    skip(kind, spec, variant, obstacle);
    return false;
  }
  obstacle = obstacle_to(spec);
  if (obstacle.empty()) return selection_.takes(kind, spec.test_case->name, variant);
  std::optional<RunSpec> stand_in = with_other_sides(spec, other_sides(kind, spec));
  if (!stand_in) {
    skip(kind, spec, variant, obstacle);
    stand_in = inner_run(kind, spec);
    if (!stand_in ||
        !inner_checks_.insert(Check{"", stand_in->test_case->name, kind, variant}.id()).second)
      return false;
  }
  spec = *stand_in;
  return takes(kind, spec, variant);
}

bool Agenda::is_due(CheckKind kind, RunSpec& steady, const std::string& variant) {
  const Case& test_case = *steady.test_case;
  const std::optional<Exemption> exemption =
      exemption_of({test_case.perturbation ? without_perturbation(test_case) : steady.test_case,
                    steady.settings});
  if (!exemption) return takes(kind, steady, variant);
  if (exemption->unmet && selection_.takes(kind, test_case.name, variant)) {
    skipped_.push_back({.scheme = steady.settings.scheme,
                        .case_name = test_case.name,
                        .kind = kind,
                        .variant = variant,
                        .verdict = Verdict::skipped,
                        .evidence = *exemption});
  }
  return false;
}

}  // namespace weir::detail
