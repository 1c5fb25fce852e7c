#include "benchmarks/timing/work_precision.hpp"

#include <algorithm>
#include <limits>

#include "references/solution/resample.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/measure/norms.hpp"
#include "verification/studies/grid_runs.hpp"

namespace weir::detail {
namespace {

constexpr Index kFewestCells = 25;

// No grid is tried after one that takes this long.
double longest_run(Care care) { return care == Care::brief ? 0.04 : 0.25; }

// A finer grid takes four times as long and leaves a quarter of the error or less. So half the step
// is worth its time only where it leaves less than this part.
constexpr double kErrorLeftByHalfStep = 0.5;

// Of a wave on a steady state, its departure from the scheme's own discrete form of that.
Solution judged_part(const RunSpec& spec, Solution solution) {
  const Case& test_case = *spec.test_case;
  if (!test_case.equilibrium) return solution;
  const Solution steady =
      sample_state(test_case, KnownState::steady, claims_of(spec.settings.scheme).sampling,
                   solution.cells(), Precision::double_);
  for (Index i = 0; i < solution.size(); ++i) solution.variables[0][i] -= steady.variables[0][i];
  return solution;
}

struct WorkPoint {
  RunSpec run;
  double seconds = 0;
  double error = 0;
};

std::optional<WorkPoint> measure_point(const RunSpec& spec, const Solution& truth) {
  const RunResult result = execute(spec);
  if (!result.solution) return {};
  const Solution own = judged_part(spec, *result.solution);
  return WorkPoint{spec, result.seconds, differences(own, resample(truth, own))[0].l1};
}

WorkPoint with_cheapest_step(WorkPoint point, const Solution& truth, Care care) {
  while (point.seconds < longest_run(care)) {
    const std::optional<WorkPoint> shorter = measure_point(with_step_halved(point.run), truth);
    if (!shorter || !(shorter->error < kErrorLeftByHalfStep * point.error)) break;
    point = *shorter;
  }
  return point;
}

WorkCurve measure_curve(const CasePtr& test_case, const std::string& scheme, const Solution& truth,
                        Care care) {
  WorkCurve curve{scheme};
  RunSpec next{test_case, {scheme, {kFewestCells, 1}}};
  // Nearer to the truth's grid, its own error would count.
  while (2 * next.settings.cells[0] <= kCellsOfTruth) {
    const std::optional<WorkPoint> first = measure_point(next, truth);
    if (!first) break;
    const WorkPoint point = with_cheapest_step(*first, truth, care);
    curve.seconds.push_back(point.seconds);
    curve.errors.push_back(point.error);
    curve.runs.push_back(point.run);
    if (point.seconds >= longest_run(care)) break;
    next = point.run;
    next.settings.cells[0] *= 2;
  }
  return curve;
}

// Keeps the lesser time of each run that took less than `limit` seconds. The first was taken beside
// other runs.
void time_again(WorkPrecision& comparison, double limit) {
  for (WorkCurve& curve : comparison.curves) {
    for (std::size_t k = 0; k < curve.seconds.size() && curve.seconds[k] < limit; ++k)
      curve.seconds[k] = std::min(curve.seconds[k], execute(curve.runs[k]).seconds);
  }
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

std::vector<WorkPrecision> work_precision_cases() {
  return {{"smooth-periodic", {1e-3, 1e-5, 1e-7}, "fd-weno9"},
          {"bump-subcritical-ripple", {1e-6, 1e-7, 1e-8}, "aweno5-moving"},
          {"probe-inner-gas-wave", {1e-4, 1e-6, 1e-8}, "fd-weno9"},
          {"euler-supersonic-pulse", {1e-8, 1e-9, 1e-10}, "aweno5-moving"}};
}

std::vector<WorkPrecision> measure_work_precision(const Names& schemes, Care care) {
  std::vector<WorkPrecision> all = work_precision_cases();
  Scheduler scheduler;
  std::vector<std::pair<RunSpec, Run>> truths;
  for (const WorkPrecision& comparison : all) {
    const RunSpec fine{load_case(comparison.case_name), {comparison.truth, {kCellsOfTruth, 1}}};
    truths.emplace_back(fine, scheduler.request(fine));
  }
  std::vector<std::vector<Plan<WorkCurve>>> curves;
  scheduler.run_all();
  for (const auto& [fine, run] : truths) {
    const auto truth = std::make_shared<const Solution>(judged_part(fine, *run().solution));
    curves.emplace_back();
    for (const std::string& scheme : schemes) {
      if (!fits(claims_of(scheme), fine.test_case->equations, 1)) continue;
      curves.back().push_back(scheduler.request_task(0, [=, test_case = fine.test_case] {
        return measure_curve(test_case, scheme, *truth, care);
      }));
    }
  }
  for (std::size_t k = 0; k < all.size(); ++k) all[k].curves = gather(curves[k]);
  // The repeats lie far apart, so that one burst of noise cannot pick a winner.
  const double short_run = longest_run(care) / 2;
  for (const double limit : {std::numeric_limits<double>::infinity(), short_run, short_run}) {
    for (WorkPrecision& each : all) time_again(each, limit);
  }
  return all;
}

}  // namespace weir::detail
