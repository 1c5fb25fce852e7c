#include "verification/studies/single_run.hpp"

#include <algorithm>

#include "references/solution/sample_exact.hpp"
#include "references/solution/solution.hpp"
#include "solvers/driver/registry.hpp"
#include "support/text/warnings.hpp"
#include "verification/measure/exact_validity.hpp"
#include "verification/measure/norms.hpp"
#include "weir/error.hpp"

namespace weir::detail {

RunSummary summarise_run(Scheduler& scheduler, const RunSpec& spec) {
  const Case& test_case = *spec.test_case;
  RunSummary summary{spec, scheduler.request(spec)(), test_case.variables()};
  if (!summary.result.solution) throw Breakdown(summary.result.failure);
  if (summary.result.redone) warn("a checkpoint was damaged, so its run was made anew");
  const RunSettings& settings = summary.spec.settings = spelt_out(spec.settings);
  if (!test_case.has_exact() && !test_case.steady) return summary;
  const Solution& solution = *summary.result.solution;
  if (test_case.has_exact() && !test_case.is_equilibrium()) {
    summary.doubt = doubt_of_exact(test_case, summary.result.time);
    if (!summary.doubt.empty()) {
      warn("no errors are given, since " + summary.doubt);
      return summary;
    }
    // True averages: a scheme's own quadrature is wrong in a cell that holds a shock.
    Solution grid = solution;
    grid.precision = std::max(grid.precision, Precision::double_);
    summary.against = "the exact solution";
    summary.errors =
        differences(solution, sample_exact(test_case, KnownState::exact, std::move(grid)));
    return summary;
  }
  // A scheme keeps a steady state in its own discrete form.
  summary.against = "the steady state";
  summary.errors = differences(
      solution,
      sample_state(test_case, test_case.has_exact() ? KnownState::exact : KnownState::steady,
                   claims_of(settings.scheme).sampling, settings.cells, settings.precision,
                   solution.time));
  return summary;
}

std::vector<RunSummary> summarise_runs(Scheduler& scheduler, const std::vector<RunSpec>& specs) {
  for (const RunSpec& spec : specs) scheduler.request(spec);
  std::vector<RunSummary> all;
  for (const RunSpec& spec : specs) {
    const Run run = scheduler.request(spec);
    const RunResult& result = run();
    all.push_back(result.solution ? summarise_run(scheduler, spec)
                                  : RunSummary{RunSpec{spec.test_case, spelt_out(spec.settings)},
                                               result, spec.test_case->variables()});
  }
  return all;
}

}  // namespace weir::detail
