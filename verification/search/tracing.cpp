#include "verification/search/tracing.hpp"

#include <algorithm>

#include "references/solution/solution.hpp"
#include "solvers/numbers/lanes.hpp"
#include "verification/checks/audit.hpp"
#include "verification/checks/case_checks.hpp"
#include "verification/checks/steady_checks.hpp"
#include "verification/search/trial.hpp"
#include "verification/studies/claim_conditions.hpp"

namespace weir::detail {
namespace {

// Of the depths at two neighbouring points. Over so steep a shelf, the interpolated values of the
// deep water outweigh those of the shallow.
constexpr double kShelfRatio = 5;

// Of the depth. Fast water follows such a step with its surface, and WENO's error in that is no
// longer small beside the depth.
constexpr double kStepShare = 0.25;

// Of the greatest depth to the least. From there on, WENO's error in the deep water's discharge is
// a large velocity in the shallow water.
constexpr double kRidgeRatio = 2;

struct Suspect {
  Scheduler& scheduler;
  const KnownLimit& limit;
  const Recipe& recipe;
  const Check& failure;
  RunSpec spec;
};

bool is_cured(const Suspect& suspect) {
  const RunSpec cured = varied(suspect.spec, suspect.limit.passes_with.at(0));
  const RunSpec spec{cured.test_case, spec_of(suspect.recipe, "", cured.settings).settings};
  const auto passes = [&](CheckKind kind) {
    return plan_case_check(suspect.scheduler, spec, kind)().verdict == Verdict::pass;
  };
  return passes(suspect.failure.kind) && passes(kind_in_id(suspect.limit.check));
}

bool has_shelf(const Suspect& suspect) {
  const Values mass = initial_state(suspect.spec)->variables[0];
  return std::ranges::adjacent_find(mass, [](const Quad& a, const Quad& b) {
           return std::max(a, b) > kShelfRatio * std::min(a, b);
         }) != mass.end();
}

bool is_unstable_along_ridge(const Suspect& suspect) {
  if (suspect.recipe.rows == 1) return false;
  const auto [least, most] = std::ranges::minmax(initial_state(suspect.spec)->variables[0]);
  if (most < kRidgeRatio * least) return false;
  Recipe line = suspect.recipe;
  line.rows = 1;
  const RunSpec spec = spec_of(line, "", {suspect.spec.settings.scheme});
  return plan_case_check(suspect.scheduler, spec, CheckKind::stability)().verdict == Verdict::pass;
}

bool has_loose_jump(const Suspect& suspect) {
  const RunSpec& spec = suspect.spec;
  return classify_steady(*spec.test_case, spec.settings.cells)
      .unmet.contains(Requirement::jump_on_fall);
}

bool returns_waves_to_step(const Suspect& suspect) {
  return bottom_name(suspect.recipe) == "stepped" && suspect.recipe.flow != Recipe::Flow::still &&
         !is_unstable_along_ridge(suspect) && is_cured(suspect);
}

// Of water, along the flow of a generated case: Fr² - 1 in each cell of the first line.
std::vector<double> regimes_in(const Solution& state, int axis) {
  std::vector<double> regimes;
  for (Index k = 0; k < state.axes[axis].count; ++k) {
    const State<Quad> cell = state.state(axis == 0 ? k : k * state.axes[0].count);
    regimes.push_back(to_double(square(cell[1 + axis]) / (state.constant * cube(cell[0]))) - 1);
  }
  return regimes;
}

bool has_fast_step(const Suspect& suspect) {
  const RunSpec& spec = suspect.spec;
  if (!spec.test_case->equilibrium) return false;
  const int axis = spec.test_case->equilibrium->axis;
  const SolutionPtr start = initial_state(spec);
  const std::vector<double> regimes = regimes_in(*start, axis);
  const Index stride = axis == 0 ? 1 : start->axes[0].count;
  for (Index k = 1; k < std::ssize(regimes); ++k) {
    const auto [before, here] = std::pair((k - 1) * stride, k * stride);
    const Quad depth = std::min(start->variables[0][before], start->variables[0][here]);
    if (std::max(regimes[k - 1], regimes[k]) > 0 &&
        abs(start->bottom[here] - start->bottom[before]) > kStepShare * depth)
      return true;
  }
  return false;
}

bool has_choked_film(const Suspect& suspect) {
  const auto [least, most] = std::ranges::minmax(initial_state(suspect.spec)->variables[0]);
  const auto& row = std::get<BalanceRow>(suspect.failure.evidence);
  return std::ranges::all_of(row.drifts, [&, share = to_double(least / most)](const Drift& drift) {
    return drift.is_within_bound() || share < std::pow(epsilon_of(drift.precision), 2.0 / 3);
  });
}

bool smears_pulse(const Suspect& suspect) {
  return !suspect.spec.test_case->bottom.is_constant() &&
         tiny_pulse_converges(suspect.scheduler, suspect.spec);
}

struct TracingCondition {
  const char* name;
  bool (*holds)(const Suspect&);
  const char* reason;
};

const TracingCondition& condition_of(const Tracing& tracing) {
  static constexpr std::array<TracingCondition, 8> kConditions{{
      {"cured", is_cured, "the option that removes the cause makes the case pass"},
      {"shelf", has_shelf, "the depth falls fivefold from one point to the next"},
      {"ridge", is_unstable_along_ridge,
       "the depth varies at least twofold, and the same flow is stable in 1D"},
      {"loose-jump", has_loose_jump,
       "the bottom falls by under 1% of the depth in a cell beside the jump"},
      {"returning-waves", returns_waves_to_step,
       "the flow crosses a step, and is stable once its waves can leave"},
      {"fast-step", has_fast_step,
       "the bottom under supercritical water changes by over a quarter of the depth from one cell "
       "to the next"},
      {"film", has_choked_film,
       "the thinnest water is under ε^(2/3) of the deepest, in each precision that drifts"},
      {"smeared-pulse", smears_pulse,
       "the bottom is uneven, and four times the cells halve the tiny pulse's error"},
  }};
  const auto* found = std::ranges::find(kConditions, tracing.condition, &TracingCondition::name);
  if (found == kConditions.end()) throw std::logic_error("no condition " + tracing.condition);
  return *found;
}

bool covers(const KnownLimit& limit, const Check& failure) {
  if (!limit.tracing || !contains(limit.schemes, failure.scheme)) return false;
  const Tracing& tracing = *limit.tracing;
  return contains(tracing.checks, name_of(failure.kind)) &&
         (failure.cause ? contains(tracing.causes, name_of(*failure.cause))
                        : tracing.causes.empty());
}

}  // namespace

const KnownLimit* trace(Scheduler& scheduler, const Recipe& recipe, const RunSettings& settings,
                        const Check& failure) {
  if (!settings.options.empty() || !settings.cfl.empty()) return nullptr;
  const RunSpec spec = spec_of(recipe, failure.case_name, settings);
  for (const KnownLimit& limit : known_limits()) {
    if (covers(limit, failure) &&
        condition_of(*limit.tracing).holds({scheduler, limit, recipe, failure, spec}))
      return &limit;
  }
  return nullptr;
}

std::string reason_for(const Tracing& tracing) { return condition_of(tracing).reason; }

}  // namespace weir::detail
