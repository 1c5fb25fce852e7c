#include "verification/checks/scheme_checks.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "solvers/driver/registry.hpp"
#include "verification/checks/invariants.hpp"

namespace weir::detail {
namespace {

Check check_of(const BalanceRow& row) {
  Names parts;
  for (const Drift& drift : row.drifts) {
    parts.push_back(drift.failure.empty()
                        ? fmt::format("{:.3g} in {}", drift.epsilons, name_of(drift.precision))
                        : drift.failure);
  }
  return {row.scheme, row.case_name, "balance", row.balanced,
          "the drift in units of ε is " + join(parts)};
}

Check check_of(const Convergence& study) {
  return {study.scheme, study.case_name, "order", study.passed, study.reason};
}

class Planner {
 public:
  Planner(Scheduler& scheduler, const RunSettings& settings, Coverage coverage)
      : scheduler_(scheduler),
        settings_(settings),
        claims_(claims_of(settings.scheme)),
        coverage_(coverage) {}

  Plan<Examination> plan() {
    plan_balance_matrix();
    plan_orders();
    plan_invariants();
    if (coverage_ != Coverage::brief) plan_other_options();
    return [scheme = settings_.scheme, balance = balance_, scalings = scalings_, studies = studies_,
            others = others_] {
      Examination result{scheme, {}, gather(balance), gather(scalings), gather(studies)};
      for (const BalanceRow& row : result.balance) {
        if (row.claimed) result.checks.push_back(check_of(row));
      }
      for (const ResidualScaling& scaling : result.scalings) {
        if (scaling.claimed) result.checks.push_back(scaling.check());
      }
      for (const Convergence& study : result.studies) result.checks.push_back(check_of(study));
      for (const Plan<Check>& check : others) result.checks.push_back(check());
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
      if (!fits(claims_, test_case->equations, test_case->dimensions)) continue;
      specs.push_back({test_case, settings_});
      specs.back().settings.cells = test_case->cells;
    }
    return specs;
  }

  void plan_balance_matrix() {
    const bool full = coverage_ == Coverage::full;
    Names all = balance_probe_names();
    for (int seed = 1; seed <= (full ? 30 : 6); ++seed)
      all.push_back(fmt::format("random-{}", seed));
    for (const std::string& name : full ? case_names() : Names{}) {
      if (load_case(name)->is_equilibrium()) all.push_back(name);
    }
    const Names few{"probe-lake",         "probe-lake-slope-open", "probe-sub",
                    "probe-sub-leftward", "probe-sub-millimetres", "probe-gas-supersonic"};
    for (const RunSpec& spec : runs(coverage_ == Coverage::brief ? few : all)) {
      const StepLimits limits{0, 0, spec.test_case->dimensions == 2 ? 1 : full ? 100 : 5};
      if (exemption_of(spec).empty()) {
        balance_.push_back(plan_balance(scheduler_, spec, limits));
      } else if (coverage_ != Coverage::brief) {
        balance_.push_back(plan_likely_drift(scheduler_, spec, limits));
      }
    }
    for (const RunSpec& spec : runs({"probe-lake"}, {"probe-sub", "probe-gas-subsonic"})) {
      scalings_.push_back(plan_residual_scaling(scheduler_, spec));
    }
    for (const RunSpec& spec :
         runs({"probe-lake-noise"}, {"probe-lake-tail-noise", "probe-sub-noise",
                                     "probe-trans-noise", "probe-gas-noise"})) {
      if (exemption_of({without_perturbation(*spec.test_case), spec.settings}).empty())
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
    const Index base = is_high ? 12 : claims_.order > 2 ? 40 : 100;
    const int count = coverage_ == Coverage::brief             ? 3
                      : test_case.is_periodic(0) && base == 40 ? 5
                                                               : 4;
    std::vector<GridSize> grids;
    for (int k = 0; k < count; ++k) grids.push_back({base << k, 1});
    return grids;
  }

  void plan_orders() {
    Names more{"manufactured-periodic", "manufactured-euler", "smooth-periodic"};
    if (coverage_ == Coverage::full) more.emplace_back("smooth-periodic-2d");
    for (const RunSpec& spec :
         runs({"manufactured-channel", "euler-travelling-wave", "manufactured-2d"}, more)) {
      studies_.push_back(
          plan_convergence(scheduler_, {spec, grids_for(*spec.test_case), kBuiltInReference}));
    }
    for (RunSpec spec : runs({"manufactured-channel"}, {"euler-travelling-wave"})) {
      spec.settings.cells = {20, 1};
      others_.push_back(plan_time_order(scheduler_, spec));
    }
  }

  // The claims hold for every word that an option takes, and the full order with what it needs.
  void plan_other_options() {
    const Options chosen = spelt_out(settings_).options;
    const auto add = [&](const auto& plan, const std::string& option, const std::string& value) {
      others_.emplace_back([=] {
        Check check = check_of(plan());
        check.case_name += fmt::format(" --set {}={}", option, value);
        return check;
      });
    };
    for (const Option& option : claims_.options) {
      for (const std::string& value : option.choices) {
        for (RunSpec spec : runs({"probe-lake-step-inside", "probe-sub", "probe-trans-edge",
                                  "probe-jump-edge", "probe-gas-subsonic"})) {
          spec.settings.options[option.name] = value;
          if (value != chosen.at(option.name) && exemption_of(spec).empty())
            add(plan_balance(scheduler_, spec, {0, 0, 2}), option.name, value);
        }
      }
    }
    for (const OrderCondition& condition : claims_.order_conditions) {
      if (claimed_order(claims_, chosen) == claims_.order) break;
      for (RunSpec spec : runs({"manufactured-periodic", "euler-travelling-wave"})) {
        spec.settings.options[condition.option] = condition.value;
        std::vector<GridSize> grids = grids_for(*spec.test_case);
        grids.resize(4);
        add(plan_convergence(scheduler_, {spec, grids, kBuiltInReference}), condition.option,
            condition.value);
      }
    }
  }

  void plan_invariants() {
    const auto add = [&](auto plan_one, const std::vector<RunSpec>& specs) {
      for (const RunSpec& spec : specs) others_.push_back(plan_one(scheduler_, spec));
    };
    add(plan_mass,
        runs({"probe-slosh", "probe-ring"}, {"probe-gas-mirror", "probe-gas-ring", "probe-basin"}));
    add(plan_symmetry, runs({"probe-mirror", "probe-basin"}, {"probe-gas-mirror"}));
    add(plan_oscillation, runs({"probe-bore"}, {"riemann", "probe-collision", "probe-gas-tube"}));
    add(plan_shock_convergence, runs({"probe-bore"}, {"riemann", "probe-collision"}));
    for (const RunSpec& spec : runs({}, {"hump-shock", "dam-break-bump"})) {
      others_.push_back(plan_survival(scheduler_, spec, "robustness"));
    }
    if (!claims_.positive) return;
    for (RunSpec spec :
         runs({"draining-hill", "thacker-1d"}, {"ritter", "flood-bump", "probe-parting"})) {
      others_.push_back(plan_survival(scheduler_, spec, "positivity"));
      if (spec.test_case->name == "flood-bump") spec.time = "0.5";  // before the front leaves
      if (spec.test_case->name != "probe-parting") others_.push_back(plan_mass(scheduler_, spec));
    }
  }

  Scheduler& scheduler_;
  const RunSettings& settings_;
  const Claims& claims_;
  Coverage coverage_;
  std::vector<Plan<BalanceRow>> balance_;
  std::vector<Plan<ResidualScaling>> scalings_;
  std::vector<Plan<Convergence>> studies_;
  std::vector<Plan<Check>> others_;
};

}  // namespace

Plan<Examination> plan_examination(Scheduler& scheduler, const RunSettings& settings,
                                   Coverage coverage) {
  return Planner(scheduler, settings, coverage).plan();
}

}  // namespace weir::detail
