#include "verification/studies/single_run.hpp"

#include "references/solution/solution.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/measure/norms.hpp"
#include "weir/error.hpp"

namespace weir::detail {

RunSummary summarise_run(Runner& runner, const RunSpec& spec) {
  const Case& source = *spec.source;
  RunSummary summary{spec, runner.request(spec)(),
                     variable_names(source.equations, source.dimensions)};
  if (!summary.result.solution) throw Breakdown(summary.result.failure);
  const Recipe& recipe = summary.spec.recipe = spelt_out(spec.recipe);
  if (!source.has_exact() && !source.steady) return summary;
  const Solution& solution = *summary.result.solution;
  summary.against =
      source.has_exact() && !source.is_equilibrium() ? "the exact solution" : "the steady state";
  summary.errors =
      differences(solution, sample_state(source, source.has_exact() ? Known::exact : Known::steady,
                                         claims_of(recipe.scheme).sampling, recipe.cells,
                                         recipe.precision, solution.time));
  return summary;
}

}  // namespace weir::detail
