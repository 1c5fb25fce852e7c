#include "verification/studies/drift_scaling.hpp"

#include "solvers/driver/registry.hpp"
#include "verification/studies/balance.hpp"

namespace weir::detail {

Plan<DriftScaling> plan_drift_scaling(Scheduler& scheduler, RunSpec spec) {
  spec.most_steps = DriftScaling::kSteps;
  std::vector<std::pair<RunSpec, Run>> runs;
  for (const Precision precision : kPrecisions) {
    spec.settings.precision = precision;
    if (has_precision(claims_of(spec.settings.scheme), precision))
      runs.emplace_back(spec, scheduler.request(spec));
  }
  return [spec, runs] {
    DriftScaling scaling{spec.settings.scheme, spec.test_case->name};
    for (const auto& [own, run] : runs) {
      scaling.epsilons.push_back(epsilon_of(own.settings.precision));
      scaling.drifts.push_back(measure_drift(own, run()).epsilons * scaling.epsilons.back());
    }
    return scaling;
  };
}

}  // namespace weir::detail
