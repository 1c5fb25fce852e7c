// Plans the runs of a convergence study.
#include <fmt/format.h>

#include <algorithm>

#include "references/exact/make_problem.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/studies/assessment.hpp"
#include "verification/studies/grid_runs.hpp"

namespace weir::detail {

Plan<Convergence> plan_convergence(Scheduler& scheduler, ConvergenceSpec spec) {
  const Case& test_case = *spec.run.test_case;
  std::vector<GridSize>& grids = spec.grids;
  if (grids.empty()) grids = test_case.grids;
  std::ranges::sort(grids);
  for (std::size_t k = 1; k < grids.size(); ++k) {
    if (!refines(grids[k], grids[k - 1])) {
      throw InputError(
          fmt::format("{} cells do not refine {}", name_of(grids[k]), name_of(grids[k - 1])));
    }
  }
  key_of(spec.run);  // refuses a scheme that does not fit, before a reference is looked for
  const std::optional<ErrorReference> reference =
      grids.empty() || spec.given_reference
          ? spec.given_reference
          : find_error_reference(spec.run.test_case, spec.run.time, grids.back(), spec.reference);
  if (grids.size() < (reference ? 2U : 3U)) {
    throw InputError(reference
                         ? "an order needs at least 2 grids"
                         : "with no exact solution or reference, an order needs at least 3 grids");
  }

  const RunSettings& settings = spec.run.settings;
  Convergence study{test_case.name, settings.scheme, settings.precision,
                    end_time<double>(test_case, spec.run.time), test_case.variables()};
  study.claimed_order = claimed_order(claims_of(settings.scheme), settings.options);
  study.asked = spec.run;
  if (reference) study.reference = reference->settings();
  const WhenRun foresee = [study, reference,
                           tell = spec.foresee](const std::vector<GridResult>& results) {
    if (!std::ranges::all_of(results, [](const GridResult& grid) { return !!grid.solution; }))
      return;
    Convergence likely = study;
    judge_convergence(results, reference, likely);
    tell(likely);
  };
  const auto planned =
      plan_grid_runs(scheduler, spec.run, grids, reference, spec.foresee ? foresee : nullptr);
  return [=, &scheduler] {
    const std::vector<GridRun> runs = planned();
    Trial trial{spec.run.test_case, spec.run.time, reference, results_of(runs), {},
                spec.seeks_excuse};
    trial.repeat = [&](const CasePtr& other) {
      ConvergenceSpec again = spec;
      again.run.test_case = other;
      again.seeks_excuse = false;
      return plan_convergence(scheduler, again)();
    };
    Convergence result = study;
    assess(scheduler, trial, result);
    if (result.verdict == Verdict::fail)
      std::tie(result.finest, result.finest_solution) =
          std::pair(runs.back().spec, trial.grids.back().solution);
    return result;
  };
}

}  // namespace weir::detail
