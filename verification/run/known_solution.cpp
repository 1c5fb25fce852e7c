#include "verification/run/known_solution.hpp"

#include "references/exact/make_problem.hpp"
#include "references/solution/sample_exact.hpp"
#include "verification/run/run_estimates.hpp"

namespace weir::detail {

SolutionPtr known_solution(const RunSpec& spec, KnownState which, bool averages) {
  const Case& test_case = *spec.test_case;
  require_memory(spec);
  Solution grid = empty_solution(test_case, spec.settings.cells, averages);
  grid.precision = spec.settings.precision;
  if (which != KnownState::initial) grid.time = end_time<Quad>(test_case, spec.time);
  if (which == KnownState::exact && test_case.steady && !test_case.has_exact())
    which = KnownState::steady;
  return std::make_shared<Solution>(sample_exact(test_case, which, std::move(grid)));
}

}  // namespace weir::detail
