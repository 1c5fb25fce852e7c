#include "benchmarks/timing/cost_study.hpp"

#include <algorithm>

#include "benchmarks/timing/ratios.hpp"
#include "solvers/driver/registry.hpp"

namespace weir::detail {
namespace {

std::vector<Workload> workloads_of(const std::string& scheme) {
  std::vector<Workload> all{smooth_workload(scheme, Precision::single), smooth_workload(scheme),
                            smooth_workload(scheme, Precision::double_double),
                            smooth_workload(scheme, Precision::quad), bump_workload(scheme)};
  std::erase_if(all, [&](const Workload& one) {
    return !has_precision(claims_of(scheme), one.settings.precision);
  });
  if (claims_of(scheme).dimensions == 2) all.push_back(workload_2d(scheme));
  return all;
}

SchemeCost cost_of(const std::string& scheme, const Timings& timings) {
  SchemeCost cost{scheme};
  for (const Precision precision : kPrecisions) {
    cost.smooth[static_cast<int>(precision)] =
        has_precision(claims_of(scheme), precision)
            ? timings.cost_of(smooth_workload(scheme, precision))
            : std::nan("");
  }
  cost.bump = timings.cost_of(bump_workload(scheme));
  if (claims_of(scheme).dimensions == 2) cost.in_2d = timings.cost_of(workload_2d(scheme));
  return cost;
}

}  // namespace

CostStudy measure_costs(Care care) {
  Names schemes = scheme_names();
  std::erase_if(schemes, [](const std::string& scheme) { return !can_be_timed(scheme); });
  CostStudy study{{}, measure_prices(care), measure_work_precision(schemes, care)};
  std::vector<Workload> workloads;
  for (const std::string& scheme : schemes)
    std::ranges::copy(workloads_of(scheme), std::back_inserter(workloads));
  const Timings timings(care, {}, workloads);
  for (const std::string& scheme : schemes) study.costs.push_back(cost_of(scheme, timings));
  std::erase_if(schemes, [](const std::string& scheme) { return !is_built_in(scheme); });
  study.against_peak = measure_against_peak(schemes);
  return study;
}

}  // namespace weir::detail
