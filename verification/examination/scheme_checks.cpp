#include "verification/examination/scheme_checks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "references/case/twins.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/equations/friction_law.hpp"
#include "verification/checks/audit.hpp"
#include "verification/checks/case_checks.hpp"
#include "verification/checks/conservation.hpp"
#include "verification/checks/consistency.hpp"
#include "verification/checks/invariants.hpp"
#include "verification/checks/steady_checks.hpp"
#include "verification/checks/symmetries.hpp"
#include "verification/examination/agenda.hpp"
#include "verification/outside/registration.hpp"
#include "verification/run/obstacles.hpp"
#include "verification/search/search.hpp"

namespace weir::detail {
namespace {

using enum CheckKind;

// Of the short search.
constexpr std::uint32_t kSeed = 1;
constexpr std::uint32_t kUsualCases = 40;
constexpr std::uint32_t kFullCases = 60;

class Planner {
 public:
  Planner(Scheduler& scheduler, const RunSettings& settings, Coverage coverage,
          Selection& selection, const Claims* within)
      : scheduler_(scheduler),
        settings_(settings),
        claims_(claims_of(settings.scheme)),
        within_(within != nullptr ? *within : claims_),
        coverage_(coverage),
        selection_(selection),
        agenda_(selection) {
    settings_.precision = working_precision(claims_);
  }

  Plan<Examination> plan() {
    require_some_equations(claims_);
    plan_balance_matrix();
    plan_orders();
    if (coverage_ != Coverage::comparison) {
      plan_invariants();
      plan_friction();
      plan_shorelines();
      plan_equivalences();
      plan_steady_waves();
      plan_other_arithmetic();
    }
    if (coverage_ == Coverage::usual || coverage_ == Coverage::full) {
      plan_other_options();
      plan_hard_cases();
      plan_search();
    }
    return [skipped = agenda_.skipped(), scheme = settings_.scheme, matrix = balance_,
            scalings = scalings_, studies = studies_, others = others_, trials = trials_] {
      Examination result{scheme, {}, gather(matrix), gather(scalings), gather(studies)};
      for (const BalanceRow& row : result.balance) {
        if (row.claimed) result.checks.push_back(check_of(row));
      }
      for (const ResidualScaling& scaling : result.scalings) {
        if (scaling.claimed) result.checks.push_back(check_of(scaling));
      }
      for (const Convergence& study : result.studies) result.checks.push_back(check_of(study));
      for (const Plan<Check>& check : others) result.checks.push_back(check());
      if (trials) std::ranges::copy(trials(), std::back_inserter(result.checks));
      result.checks.insert(result.checks.end(), skipped.begin(), skipped.end());
      return result;
    };
  }

 private:
  // The cases that the scheme can solve: all of `brief`, and unless brief also those of `more`.
  std::vector<RunSpec> runs(Names brief, const Names& more = {}) const {
    for (const std::string& name : more) {
      if (coverage_ != Coverage::brief && !contains(brief, name)) brief.push_back(name);
    }
    std::vector<RunSpec> specs;
    for (const std::string& name : brief) {
      const CasePtr test_case = load_case(name);
      if (!fits(claims_, test_case->equations, test_case->dimensions) ||
          !fits(within_, test_case->equations, test_case->dimensions))
        continue;
      specs.push_back({test_case, settings_});
      specs.back().settings.cells = test_case->cells;
    }
    return specs;
  }

  // What is not claimed makes no check, and is measured only for the report's matrix.
  bool shows_unclaimed(CheckKind kind, const RunSpec& spec) const {
    return coverage_ != Coverage::brief && selection_.is_everything() &&
           obstacle_to(spec).empty() && obstacle_to(kind, spec).empty();
  }

  void plan_balance_matrix() {
    const bool full = coverage_ == Coverage::full;
    Names all = balance_probe_names();
    if (claims_.shores) std::ranges::copy(shore_probe_names(), std::back_inserter(all));
    for (int seed = 1; seed <= (full ? 30 : 6); ++seed)
      all.push_back(fmt::format("random-{}", seed));
    for (const std::string& name : full ? case_names() : Names{}) {
      if (load_case(name)->is_equilibrium()) all.push_back(name);
    }
    const Names few{"probe-lake",          "probe-lake-slope-open", "probe-lake-datum",
                    "probe-sub",           "probe-sub-leftward",    "probe-sub-millimetres",
                    "probe-gas-supersonic"};
    for (RunSpec spec : runs(coverage_ == Coverage::brief ? few : all)) {
      const StepLimits limits{0, 0, full ? 0 : spec.test_case->dimensions == 2 ? 1 : 5};
      if (agenda_.is_due(balance, spec)) {
        balance_.push_back(plan_balance(scheduler_, spec, limits));
      } else if (shows_unclaimed(balance, spec)) {
        balance_.push_back(plan_likely_drift(scheduler_, spec, limits));
      }
    }
    for (RunSpec spec : runs({"probe-lake"}, {"probe-sub", "probe-gas-subsonic"})) {
      if (agenda_.is_due(precision, spec) || shows_unclaimed(precision, spec))
        scalings_.push_back(plan_residual_scaling(scheduler_, spec));
    }
    for (RunSpec spec : runs({"probe-lake-noise"}, {"probe-lake-tail-noise", "probe-sub-noise",
                                                    "probe-trans-noise", "probe-gas-noise"})) {
      if (coverage_ != Coverage::comparison && agenda_.is_due(noise, spec))
        others_.push_back(plan_noise(scheduler_, spec));
    }
  }

  // The higher the order, the sooner round-off ends the asymptotic range.
  std::vector<GridSize> grids_for(const Case& test_case) const {
    if (test_case.dimensions == 2) {
      std::vector<GridSize> grids = test_case.grids;
      if (coverage_ == Coverage::brief) grids.pop_back();
      // The smooth test nears fifth order only beyond its own grids, as Xing and Shu's Table 5
      // shows.
      if (!test_case.has_exact() && claimed_order(claims_, spelt_out(settings_).options) > 4)
        grids.push_back({2 * grids.back()[0], 2 * grids.back()[1]});
      return grids;
    }
    const bool is_high = claims_.order > 6;
    if (!test_case.has_exact())
      return is_high ? std::vector<GridSize>{{400, 1}, {600, 1}, {800, 1}} : test_case.grids;
    const bool is_extreme = test_case.name == "probe-film" || test_case.name == "probe-fast";
    Index base = is_high ? (is_extreme ? 48 : 12) : claims_.order > 2 ? 40 : 100;
    int count = coverage_ == Coverage::brief || is_extreme ? 3 : 4;
    if (count == 4 && base == 40) {
      // A limiter at an extremum takes its toll only on fine grids. A flow with none is near
      // round-off on 320 cells, and needs tiny steps there.
      if (test_case.is_periodic(0)) {
        count = 5;
      } else if (claims_.order > 3) {
        base = 20;
      }
    }
    std::vector<GridSize> grids;
    for (int k = 0; k < count; ++k) grids.push_back({base << k, 1});
    return grids;
  }

  void plan_orders() {
    Names more{"manufactured-periodic", "manufactured-euler", "smooth-periodic", "probe-film",
               "probe-fast"};
    if (coverage_ == Coverage::full) more.emplace_back("smooth-periodic-2d");
    for (RunSpec spec :
         runs({"manufactured-channel", "euler-travelling-wave", "manufactured-2d"}, more)) {
      if (agenda_.takes(order, spec))
        studies_.push_back(plan_asymptotic_order(scheduler_, spec, grids_for(*spec.test_case)));
    }
    if (coverage_ == Coverage::comparison) return;
    for (RunSpec spec : runs({"manufactured-channel", "manufactured-2d"}, {"manufactured-euler"})) {
      if (agenda_.takes(consistency, spec)) others_.push_back(plan_consistency(scheduler_, spec));
    }
    for (RunSpec spec : runs({"manufactured-channel"}, {"euler-travelling-wave"})) {
      spec.settings.cells = {20, 1};
      if (agenda_.takes(time_order, spec)) others_.push_back(plan_time_order(scheduler_, spec));
    }
  }

  void plan_flows_with(const std::string& option, const std::string& value) {
    const std::string variant = option + "=" + value;
    const auto add_with = [&](CheckKind kind, const Names& cases) {
      for (RunSpec spec : runs(cases)) {
        spec.settings.options[option] = value;
        if (!agenda_.takes(kind, spec, variant)) continue;
        std::vector<GridSize> grids = grids_for(*spec.test_case);
        grids.resize(3);
        add_variant(kind == order ? plan_order(scheduler_, spec, grids)
                                  : plan_case_check(scheduler_, spec, kind),
                    variant);
      }
    };
    add_with(mirror, {"probe-torrent", "probe-gas-wind"});
    add_with(oscillation, {"probe-bore"});
    add_with(order, {"manufactured-channel"});
  }

  // The claims hold for every word that an option takes, and the full order with what it needs.
  void plan_other_options() {
    const Options chosen = spelt_out(settings_).options;

    for (const Option& option : claims_.options) {
      for (const std::string& value : option.choices) {
        for (RunSpec spec : runs({"probe-lake-step-inside", "probe-sub", "probe-trans-edge",
                                  "probe-jump-edge", "probe-gas-subsonic"})) {
          spec.settings.options[option.name] = value;
          const std::string variant = option.name + "=" + value;
          if (value != chosen.at(option.name) && agenda_.is_due(balance, spec, variant))
            add_variant(
                [plan = plan_balance(scheduler_, spec, {0, 0, 2})] { return check_of(plan()); },
                variant);
        }
        if (value != chosen.at(option.name)) plan_flows_with(option.name, value);
      }
    }
    for (const OrderCondition& condition : claims_.order_conditions) {
      if (claimed_order(claims_, chosen) == claims_.order) break;
      for (RunSpec spec : runs({"manufactured-periodic", "euler-travelling-wave"})) {
        spec.settings.options[condition.option] = condition.value;
        const std::string variant = condition.option + "=" + condition.value;
        if (!agenda_.takes(order, spec, variant)) continue;
        std::vector<GridSize> grids = grids_for(*spec.test_case);
        grids.resize(std::min<std::size_t>(grids.size(), 4));
        add_variant(plan_order(scheduler_, spec, grids), variant);
      }
    }
  }

  void add(CheckKind kind, const std::vector<RunSpec>& specs) {
    for (RunSpec spec : specs) {
      if (agenda_.takes(kind, spec)) others_.push_back(plan_case_check(scheduler_, spec, kind));
    }
  }

  void add_variant(const Plan<Check>& plan, const std::string& variant) {
    others_.emplace_back([=] {
      Check check = plan();
      check.variant = variant;
      return check;
    });
  }

  void plan_invariants() {
    add(mass,
        runs({"probe-slosh", "probe-ring"}, {"probe-gas-mirror", "probe-gas-ring", "probe-basin"}));
    add(momentum, runs({"probe-level-ring"}, {"probe-level-plane", "probe-gas-level-ring"}));
    add(energy, runs({"probe-level-ring"}, {"probe-level-plane", "probe-gas-level-ring"}));
    add(oscillation, runs({"probe-bore"}, {"riemann", "probe-collision", "probe-gas-tube"}));
    add(shocks, runs({"probe-bore"},
                     {"riemann", "probe-collision", "probe-shear", "probe-shear-y", "sod"}));
    add(expansion, runs({"probe-expansion"}, {"probe-expansion-leftward"}));
    add(shear, runs({"probe-shear"}, {"probe-shear-y"}));
    add(wave_speed, runs({"probe-stream", "probe-stream-leftward"},
                         {"probe-stream-2d", "probe-stream-2d-y", "probe-gas-stream",
                          "probe-gas-stream-leftward"}));
    add(robustness, runs({}, {"hump-shock", "dam-break-bump"}));
    if (!claims_.positive) return;
    for (RunSpec spec :
         runs({"draining-hill", "thacker-1d"}, {"ritter", "flood-bump", "probe-parting"})) {
      add(positivity, {spec});
      if (spec.test_case->name == "flood-bump") spec.time = "0.5";  // before the front leaves
      if (spec.test_case->name != "probe-parting") add(mass, {spec});
    }
  }

  // weir's own friction is the same code for every law.
  void plan_friction() {
    std::set<FrictionLaw> laws(claims_.friction.begin(), claims_.friction.end());
    if (!is_whole_program(claims_.name)) laws.insert(FrictionLaw::manning);
    if (laws.empty()) add(friction, runs({"probe-normal-manning"}));
    for (const FrictionLaw law : laws) {
      add(friction, runs({}, {"probe-normal-" + name_of(law), "probe-stop-" + name_of(law)}));
      for (RunSpec spec : runs({}, {"probe-wave-" + name_of(law)})) {
        if (agenda_.takes(order, spec))
          studies_.push_back(plan_asymptotic_order(scheduler_, spec, grids_for(*spec.test_case)));
      }
    }
  }

  void plan_shorelines() {
    if (!claims_.positive) return;
    add(positivity, runs({}, {"probe-rough-inlet"}));
    for (RunSpec spec : runs({}, {"ritter", "thacker-1d", "sampson-bowl", "thacker-2d-planar"})) {
      const bool is_plane = spec.test_case->dimensions == 2;
      if (is_plane) {
        spec.test_case = with_end_time(*spec.test_case, 2);
        for (const CheckKind kind : {mass, mirror, transposition}) add(kind, {spec});
      }
      if (agenda_.takes(order, spec))
        others_.push_back(plan_order(scheduler_, spec,
                                     is_plane
                                         ? std::vector<GridSize>{{20, 20}, {40, 40}, {80, 80}}
                                         : std::vector<GridSize>{{200, 1}, {400, 1}, {800, 1}}));
    }
  }

  void plan_equivalences() {
    add(symmetry, runs({"probe-mirror", "probe-basin"}, {"probe-gas-mirror"}));
    const Names more{"probe-slosh",  "riemann",        "probe-torrent",
                     "probe-oblong", "probe-gas-ring", "probe-gas-wind"};
    add(mirror, runs({"probe-torrent"}, more));
    add(mirror, runs({}, {"probe-gas-blast"}));
    add(transposition, runs({"probe-oblong"}, {"probe-level-plane"}));
    add(units, runs({"probe-torrent"}, more));
    if (claims_.positive) {
      add(mirror, runs({}, {"thacker-1d"}));
      add(units, runs({}, {"thacker-1d"}));
    }
    for (RunSpec spec : runs({}, {"probe-mirror", "probe-gas-mirror"})) {
      if (agenda_.takes(units, spec)) others_.push_back(plan_units_in_the_limit(scheduler_, spec));
    }
  }

  // Each precision has code of its own, and so have vectors.
  void plan_other_arithmetic() {
    for (const RunSpec& spec : runs({"probe-mirror"}, {"probe-torrent", "probe-oblong",
                                                       "probe-gas-mirror", "probe-gas-wind"})) {
      std::map<std::string, RunSettings> others{{"simd=off", spec.settings}};
      for (const Precision precision : kPrecisions)
        (others[name_of(precision)] = spec.settings).precision = precision;
      // Only a plug-in that asks for it has it.
      if (!has_precision(claims_, Precision::double_double)) others.erase("double-double");
      others["simd=off"].options["simd"] = "off";
      others.erase(name_of(settings_.precision));
      if (find_outside(settings_.scheme) != nullptr) others.erase("simd=off");
      if (spec.test_case->dimensions == 2) others.erase("quad");
      // What counts as critical flow depends on epsilon, by a margin that shows in single.
      if (contains({"probe-torrent", "probe-gas-wind"}, spec.test_case->name))
        others.erase("single");
      for (const auto& [variant, other] : others) {
        RunSpec own = spec;
        if (!has_precision(claims_, other.precision)) {
          agenda_.skip(agreement, spec, variant, obstacle_to({spec.test_case, other}));
        } else if (agenda_.takes(agreement, own, variant)) {
          add_variant(plan_agreement(scheduler_, own, other), variant);
        }
      }
    }
  }

  void plan_steady_waves() {
    for (const RunSpec& spec :
         runs({"probe-lake"}, {"probe-sub", "probe-super", "probe-gas-subsonic"})) {
      for (const CheckKind kind : {stability, pulse}) {
        RunSpec own = spec;
        if (agenda_.is_due(kind, own)) others_.push_back(plan_case_check(scheduler_, own, kind));
      }
    }
  }

  // A known limit fails with the defaults. Each hard case passes with what its file lists.
  void plan_hard_cases() {
    for (const HardCase* hard : hard_cases()) {
      if (!contains(hard->schemes, settings_.scheme) || !settings_.options.empty()) continue;
      const CheckKind kind = kind_in_id(hard->check);
      const std::vector<RunSpec> specs = runs({hard->case_name});
      if (find_known_limit(settings_.scheme, id_of(kind) + "/" + hard->case_name) != nullptr)
        add(kind, specs);
      for (const Variation& variation : hard->passes_with) {
        RunSpec spec = varied(specs.at(0), variation);
        const std::string variant = describe(spec.settings.options);
        if (agenda_.takes(kind, spec, variant))
          add_variant(plan_case_check(scheduler_, spec, kind), variant);
      }
    }
  }

  void plan_search() {
    if (spelt_out(settings_).options.at("dt") != "cfl") return;
    std::vector<Draw> draws;
    for (std::uint32_t n = 1; n <= (coverage_ == Coverage::full ? kFullCases : kUsualCases); ++n) {
      for (const bool is_shore : {false, true}) {
        if ((!is_shore || claims_.shores) &&
            selection_.takes(CheckKind::search, generated_name(kSeed, n, is_shore)))
          draws.push_back({kSeed, n, is_shore});
      }
    }
    trials_ = plan_trials(scheduler_, settings_, draws);
  }

  Scheduler& scheduler_;
  RunSettings settings_;
  const Claims& claims_;
  const Claims& within_;
  Coverage coverage_;
  Selection& selection_;
  Agenda agenda_;
  std::vector<Plan<BalanceRow>> balance_;
  std::vector<Plan<ResidualScaling>> scalings_;
  std::vector<Plan<Convergence>> studies_;
  std::vector<Plan<Check>> others_;
  Plan<std::vector<Check>> trials_;
};

}  // namespace

Plan<Examination> plan_examination(Scheduler& scheduler, const RunSettings& settings,
                                   Coverage coverage, Selection& selection, const Claims* within) {
  return Planner(scheduler, settings, coverage, selection, within).plan();
}

}  // namespace weir::detail
