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
  Planner(Runner& runner, const Recipe& recipe, Depth depth)
      : runner_(runner), recipe_(recipe), claims_(claims_of(recipe.scheme)), depth_(depth) {}

  Plan<Examination> plan() {
    plan_balance_matrix();
    plan_orders();
    plan_invariants();
    if (depth_ != Depth::brief) plan_other_options();
    return [scheme = recipe_.scheme, balance = balance_, proofs = proofs_, studies = studies_,
            others = others_] {
      Examination result{scheme, {}, gather(balance), gather(proofs), gather(studies)};
      for (const BalanceRow& row : result.balance) {
        if (row.claimed) result.checks.push_back(check_of(row));
      }
      for (const PrecisionProof& proof : result.proofs) {
        if (proof.claimed) result.checks.push_back(proof.check());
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
      if (depth_ != Depth::brief && !contains(brief, name)) brief.push_back(name);
    }
    std::vector<RunSpec> specs;
    for (const std::string& name : brief) {
      const CasePtr source = load_case(name);
      if (!fits(claims_, source->equations, source->dimensions)) continue;
      specs.push_back({source, recipe_});
      specs.back().recipe.cells = source->cells;
    }
    return specs;
  }

  void plan_balance_matrix() {
    const bool full = depth_ == Depth::full;
    Names all = balance_probe_names();
    for (int seed = 1; seed <= (full ? 30 : 6); ++seed)
      all.push_back(fmt::format("random-{}", seed));
    for (const std::string& name : full ? case_names() : Names{}) {
      if (load_case(name)->is_equilibrium()) all.push_back(name);
    }
    const Names few{"probe-lake",         "probe-lake-slope-open", "probe-sub",
                    "probe-sub-leftward", "probe-sub-millimetres", "probe-gas-supersonic"};
    for (const RunSpec& spec : runs(depth_ == Depth::brief ? few : all)) {
      const StepLimits limits{0, 0, spec.source->dimensions == 2 ? 1 : full ? 100 : 5};
      if (exemption_of(spec).empty()) {
        balance_.push_back(plan_balance(runner_, spec, limits));
      } else if (depth_ != Depth::brief) {
        balance_.push_back(plan_likely_drift(runner_, spec, limits));
      }
    }
    for (const RunSpec& spec : runs({"probe-lake"}, {"probe-sub", "probe-gas-subsonic"})) {
      proofs_.push_back(plan_precision_proof(runner_, spec));
    }
    for (const RunSpec& spec :
         runs({"probe-lake-noise"}, {"probe-lake-tail-noise", "probe-sub-noise",
                                     "probe-trans-noise", "probe-gas-noise"})) {
      if (exemption_of({without_perturbation(*spec.source), spec.recipe}).empty())
        others_.push_back(plan_noise(runner_, spec));
    }
  }

  // The higher the order, the sooner round-off ends the asymptotic range.
  std::vector<Cells> grids_for(const Case& source) const {
    if (source.dimensions == 2) {
      std::vector<Cells> grids = source.grids;
      if (depth_ == Depth::brief) grids.pop_back();
      // The smooth test nears fifth order only beyond its own grids, as Xing and Shu's Table 5
      // shows.
      if (!source.has_exact() && claimed_order(claims_, spelt_out(recipe_).options) > 4)
        grids.push_back({2 * grids.back()[0], 2 * grids.back()[1]});
      return grids;
    }
    const bool is_high = claims_.order > 6;
    if (!source.has_exact())
      return is_high ? std::vector<Cells>{{400, 1}, {600, 1}, {800, 1}} : source.grids;
    const Index base = is_high ? 12 : claims_.order > 2 ? 40 : 100;
    const int count = depth_ == Depth::brief ? 3 : source.is_periodic(0) && base == 40 ? 5 : 4;
    std::vector<Cells> grids;
    for (int k = 0; k < count; ++k) grids.push_back({base << k, 1});
    return grids;
  }

  void plan_orders() {
    Names more{"manufactured-periodic", "manufactured-euler", "smooth-periodic"};
    if (depth_ == Depth::full) more.emplace_back("smooth-periodic-2d");
    for (const RunSpec& spec :
         runs({"manufactured-channel", "euler-travelling-wave", "manufactured-2d"}, more)) {
      studies_.push_back(plan_convergence(runner_, {spec, grids_for(*spec.source), kBuiltInTruth}));
    }
    for (RunSpec spec : runs({"manufactured-channel"}, {"euler-travelling-wave"})) {
      spec.recipe.cells = {20, 1};
      others_.push_back(plan_time_order(runner_, spec));
    }
  }

  // The claims hold for every word that an option takes, and the full order with what it needs.
  void plan_other_options() {
    const Options chosen = spelt_out(recipe_).options;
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
          spec.recipe.options[option.name] = value;
          if (value != chosen.at(option.name) && exemption_of(spec).empty())
            add(plan_balance(runner_, spec, {0, 0, 2}), option.name, value);
        }
      }
    }
    for (const OrderCondition& condition : claims_.order_conditions) {
      if (claimed_order(claims_, chosen) == claims_.order) break;
      for (RunSpec spec : runs({"manufactured-periodic", "euler-travelling-wave"})) {
        spec.recipe.options[condition.option] = condition.value;
        std::vector<Cells> grids = grids_for(*spec.source);
        grids.resize(4);
        add(plan_convergence(runner_, {spec, grids, kBuiltInTruth}), condition.option,
            condition.value);
      }
    }
  }

  void plan_invariants() {
    const auto add = [&](auto plan_one, const std::vector<RunSpec>& specs) {
      for (const RunSpec& spec : specs) others_.push_back(plan_one(runner_, spec));
    };
    add(plan_mass,
        runs({"probe-slosh", "probe-ring"}, {"probe-gas-mirror", "probe-gas-ring", "probe-basin"}));
    add(plan_symmetry, runs({"probe-mirror", "probe-basin"}, {"probe-gas-mirror"}));
    add(plan_oscillation, runs({"probe-bore"}, {"riemann", "probe-collision", "probe-gas-tube"}));
    add(plan_shock_convergence, runs({"probe-bore"}, {"riemann", "probe-collision"}));
    for (const RunSpec& spec : runs({}, {"hump-shock", "dam-break-bump"})) {
      others_.push_back(plan_survival(runner_, spec, "robustness"));
    }
    if (!claims_.positive) return;
    for (RunSpec spec :
         runs({"draining-hill", "thacker-1d"}, {"ritter", "flood-bump", "probe-parting"})) {
      others_.push_back(plan_survival(runner_, spec, "positivity"));
      if (spec.source->name == "flood-bump") spec.time = "0.5";  // before the front leaves
      if (spec.source->name != "probe-parting") others_.push_back(plan_mass(runner_, spec));
    }
  }

  Runner& runner_;
  const Recipe& recipe_;
  const Claims& claims_;
  Depth depth_;
  std::vector<Plan<BalanceRow>> balance_;
  std::vector<Plan<PrecisionProof>> proofs_;
  std::vector<Plan<Convergence>> studies_;
  std::vector<Plan<Check>> others_;
};

}  // namespace

Plan<Examination> plan_examination(Runner& runner, const Recipe& recipe, Depth depth) {
  return Planner(runner, recipe, depth).plan();
}

}  // namespace weir::detail
