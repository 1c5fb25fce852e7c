#include "verification/studies/many_digits.hpp"

#include <algorithm>

#include "solvers/driver/registry.hpp"

namespace weir::detail {

Plan<ManyDigits> plan_many_digits(Scheduler& scheduler) {
  Names schemes = scheme_names();
  std::erase_if(schemes, [](const std::string& scheme) { return !is_built_in(scheme); });
  std::vector<Plan<DriftScaling>> drifts;
  for (const char* name : {"probe-lake", "probe-sub", "probe-gas-subsonic"}) {
    const CasePtr test_case = load_case(name);
    for (const std::string& scheme : schemes) {
      if (fits(claims_of(scheme), test_case->equations, 1))
        drifts.push_back(plan_drift_scaling(scheduler, {test_case, {scheme, test_case->cells}}));
    }
  }
  const std::string highest = std::ranges::max(
      schemes, {}, [](const std::string& scheme) { return claims_of(scheme).order; });
  std::vector<Plan<Convergence>> orders;
  for (const Precision precision : {Precision::double_, Precision::double_double}) {
    const RunSpec spec{load_case("manufactured-periodic"), RunSettings{highest, {}, precision},
                       "0.0005"};
    orders.push_back(plan_convergence(
        scheduler, {spec, {{20, 1}, {40, 1}, {80, 1}, {160, 1}, {320, 1}, {640, 1}}}));
  }
  return [=] { return ManyDigits{gather(drifts), gather(orders)}; };
}

}  // namespace weir::detail
