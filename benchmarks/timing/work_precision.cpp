#include "benchmarks/timing/work_precision.hpp"

#include <algorithm>
#include <limits>

#include "references/solution/resample.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/measure/norms.hpp"
#include "verification/studies/convergence.hpp"

namespace weir::detail {
namespace {

// No grid is tried after one that takes this long.
constexpr double kLongestRun = 0.25;
// Runs are timed twice, and four times if they are shorter than this.
constexpr double kShortRun = 0.1;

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

// The run behind a point of a curve.
RunSpec run_at_point(const CasePtr& test_case, const std::string& scheme, std::size_t point) {
  RunSpec spec{test_case, {scheme, {Index{50} << point, 1}}};
  spec.settings.cfl = cfl_for_order(spec, {200, 1});
  return spec;
}

template <class Error>
WorkCurve measure_curve(const CasePtr& test_case, const std::string& scheme, const Error& error) {
  WorkCurve curve{scheme};
  while (curve.seconds.empty() || curve.seconds.back() < kLongestRun) {
    const RunResult result = execute(run_at_point(test_case, scheme, curve.seconds.size()));
    if (!result.solution) break;
    curve.seconds.push_back(result.seconds);
    curve.errors.push_back(error(*result.solution, scheme));
  }
  return curve;
}

// Keeps the lesser time of each run that took less than `limit` seconds.
void time_again(WorkPrecision& comparison, double limit) {
  const CasePtr test_case = load_case(comparison.case_name);
  for (WorkCurve& curve : comparison.curves) {
    for (std::size_t k = 0; k < curve.seconds.size() && curve.seconds[k] < limit; ++k)
      curve.seconds[k] =
          std::min(curve.seconds[k], execute(run_at_point(test_case, curve.scheme, k)).seconds);
  }
}

// The departure from a scheme's own discrete steady state.
Solution wave_in(Solution solution, const Case& test_case, const std::string& scheme) {
  const Solution steady = sample_state(test_case, KnownState::steady, claims_of(scheme).sampling,
                                       solution.cells(), Precision::double_);
  for (Index i = 0; i < solution.size(); ++i) solution.variables[0][i] -= steady.variables[0][i];
  return solution;
}

}  // namespace

std::optional<double> WorkCurve::seconds_to_reach(double error) const {
  for (std::size_t k = 0; k < errors.size(); ++k) {
    if (!(errors[k] <= error)) continue;
    if (k == 0) return seconds[0];
    const double part = std::log(errors[k - 1] / error) / std::log(errors[k - 1] / errors[k]);
    return seconds[k - 1] * pow(seconds[k] / seconds[k - 1], part);
  }
  return {};
}

CostStudy measure_costs() {
  CostStudy study{
      {},
      {},
      {{"smooth-periodic", {1e-3, 1e-5, 1e-7}}, {"bump-subcritical-ripple", {1e-6, 1e-7, 1e-8}}}};
  const CasePtr smooth = load_case(study.work_precision[0].case_name);
  const CasePtr ripple = load_case(study.work_precision[1].case_name);
  const ErrorReference reference =
      find_error_reference(smooth, "", {3200, 1}, kBuiltInReference).value();
  const RunSpec fine{ripple, {"aweno5-moving", {6400, 1}}};
  const Solution true_wave = wave_in(*execute(fine).solution, *ripple, fine.settings.scheme);
  Names schemes = scheme_names();
  std::erase_if(schemes, [](const std::string& scheme) { return !can_be_timed(scheme); });
  std::vector<Workload> workloads;
  for (const std::string& scheme : schemes) {
    std::ranges::copy(workloads_of(scheme), std::back_inserter(workloads));
    study.work_precision[0].curves.push_back(
        measure_curve(smooth, scheme, [&](const Solution& solution, const std::string&) {
          return reference.compare(solution).errors[0].l1;
        }));
    study.work_precision[1].curves.push_back(
        measure_curve(ripple, scheme, [&](const Solution& solution, const std::string& name) {
          return difference(wave_in(solution, *ripple, name), resample(true_wave, solution), "h")
              .l1;
        }));
  }
  // The repeats lie far apart, so that one burst of noise cannot pick a winner.
  for (const double limit : {std::numeric_limits<double>::infinity(), kShortRun, kShortRun}) {
    for (WorkPrecision& each : study.work_precision) time_again(each, limit);
  }
  const Timings timings(ratio_targets(), workloads);
  for (const std::string& scheme : schemes) study.costs.push_back(cost_of(scheme, timings));
  study.ratios = timings.ratios();
  std::erase_if(schemes, [](const std::string& scheme) { return !is_built_in(scheme); });
  study.against_peak = measure_against_peak(schemes);
  return study;
}

}  // namespace weir::detail
