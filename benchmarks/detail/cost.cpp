#include "benchmarks/detail/cost.hpp"

#include <algorithm>

#include "references/detail/resample.hpp"
#include "solvers/detail/registry.hpp"
#include "verification/detail/convergence.hpp"
#include "verification/detail/measure.hpp"

namespace weir::detail {
namespace {

// No grid is tried after one that takes this long.
constexpr double kLongestRun = 0.25;

double least_cost(const Workload& workload) {
  const Treadmill treadmill = make_treadmill(workload);
  double least = time_laps(treadmill, 0.005);
  for (int round = 0; round < 8; ++round) least = std::min(least, time_laps(treadmill, 0.005));
  return least;
}

SchemeCost cost_of(const std::string& scheme) {
  SchemeCost cost{scheme};
  for (const Precision precision : kPrecisions) {
    const bool is_quad = precision == Precision::quad;
    cost.smooth[static_cast<int>(precision)] =
        least_cost({"smooth-periodic",
                    {scheme, {is_quad ? 200 : 1600, 1}, precision},
                    is_quad ? "0" : "0.05"});
  }
  cost.bump = least_cost({"bump-subcritical", {scheme, {200, 1}}, "1"});
  if (claims_of(scheme).dimensions == 2)
    cost.plane = least_cost({"smooth-periodic-2d", {scheme, {100, 100}}});
  return cost;
}

template <class Error>
WorkCurve race(const CasePtr& source, const std::string& scheme, const Error& error) {
  WorkCurve curve{scheme};
  for (Index cells = 50; curve.seconds.empty() || curve.seconds.back() < kLongestRun; cells *= 2) {
    RunSpec spec{source, {scheme, {cells, 1}}};
    spec.recipe.cfl = cfl_for_order(spec, {200, 1});
    const RunResult result = execute(spec);
    if (!result.solution) break;
    curve.seconds.push_back(std::min(result.seconds, execute(spec).seconds));
    curve.errors.push_back(error(*result.solution, scheme));
  }
  return curve;
}

// The departure from a scheme's own discrete steady state.
Solution wave_in(Solution solution, const Case& source, const std::string& scheme) {
  const Solution steady = sample_state(source, Known::steady, claims_of(scheme).sampling,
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
  const CasePtr smooth = load_case(study.races[0].case_name);
  const CasePtr ripple = load_case(study.races[1].case_name);
  const Truth truth = find_truth(smooth, "", {3200, 1}, kBuiltInTruth).value();
  const RunSpec fine{ripple, {"aweno5-moving", {6400, 1}}};
  const Solution true_wave = wave_in(*execute(fine).solution, *ripple, fine.recipe.scheme);
  for (const std::string& scheme : scheme_names()) {
    if (!fits(claims_of(scheme), Equations::shallow_water, 1)) continue;
    study.costs.push_back(cost_of(scheme));
    study.races[0].curves.push_back(
        race(smooth, scheme, [&](const Solution& solution, const std::string&) {
          return truth.compare(solution).errors[0].l1;
        }));
    study.races[1].curves.push_back(
        race(ripple, scheme, [&](const Solution& solution, const std::string& name) {
          return difference(wave_in(solution, *ripple, name), resample(true_wave, solution), "h")
              .l1;
        }));
  }
  study.ratios = measure_ratios("");
  return study;
}

}  // namespace weir::detail
