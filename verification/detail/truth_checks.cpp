#include "verification/detail/truth_checks.hpp"

#include "references/detail/fourier.hpp"
#include "references/detail/realise.hpp"
#include "references/detail/reference.hpp"
#include "references/detail/resample.hpp"
#include "verification/detail/measure.hpp"
#include "verification/detail/rules.hpp"

namespace weir::detail {
namespace {

// The Fourier solution's own error is at most its change from half the points.
std::vector<Check> check_references(const Case& source, Index points) {
  const std::vector<Reference> references = built_in_references(source, end_time<Quad>(source));
  if (references.empty())
    return {{"reference", source.name, "Fourier", false, "there is no reference"}};
  Solution grid = references[0].solution;
  grid.axes = empty_solution(source, grid.cells(), false).axes;
  grid.averages = false;
  const Solution spectral = solve_by_fourier(source, points, grid);
  const double own_error = differences(spectral, solve_by_fourier(source, points / 2, grid))[0].l1;
  std::vector<Check> checks;
  for (const Reference& reference : references) {
    const double gap =
        differences(reference.solution, resample(spectral, reference.solution))[0].l1;
    checks.push_back(bounded({"reference", source.name, "Fourier"},
                             "the L1 difference in h of " + reference.describe(), gap,
                             kEstimateFactor * reference.errors[0].l1 + own_error));
  }
  return checks;
}

}  // namespace

std::vector<Plan<std::vector<Check>>> plan_truth_checks(Runner& runner, bool full) {
  std::vector<Plan<std::vector<Check>>> plans;
  for (const Names& names : {case_names(), Names{"probe-collision", "probe-parting"}}) {
    for (const std::string& name : names) {
      const CasePtr source = load_case(name);
      if (!source->has_exact()) continue;
      plans.push_back(
          runner.request_task(0.1, [source] { return std::vector{check_exact(*source)}; }));
    }
  }
  const auto add_references = [&](const char* name, Index points, double work) {
    plans.push_back(
        runner.request_task(work, [=] { return check_references(*load_case(name), points); }));
  };
  add_references("smooth-periodic", 2048, 10);
  if (full) add_references("smooth-periodic-2d", 512, 600);
  return plans;
}

}  // namespace weir::detail
