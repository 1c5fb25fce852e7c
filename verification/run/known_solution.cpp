#include "verification/run/known_solution.hpp"

#include "references/exact/make_problem.hpp"
#include "references/solution/sample_exact.hpp"
#include "verification/run/run_estimates.hpp"

namespace weir::detail {

SolutionPtr known_solution(const RunSpec& spec, Known which, bool averages) {
  const Case& source = *spec.source;
  require_memory(spec);
  Solution grid = empty_solution(source, spec.recipe.cells, averages);
  grid.precision = spec.recipe.precision;
  if (which != Known::initial) grid.time = end_time<Quad>(source, spec.time);
  if (which == Known::exact && source.steady && !source.has_exact()) which = Known::steady;
  return std::make_shared<Solution>(evaluate_on(source, which, std::move(grid)));
}

}  // namespace weir::detail
