#include "verification/measure/flaw.hpp"

#include <algorithm>
#include <numeric>

#include "verification/measure/verdict_rules.hpp"

namespace weir::detail {

std::optional<Flaw> find_unphysical(const Solution& solution, double rounding) {
  const Physics<double>& physics = solution.law().physics<double>();
  for (Index n = 0; n < solution.size(); ++n) {
    State<double> state{};
    std::ranges::transform(solution.state(n), state.begin(), to_double<Quad>);
    if (state[0] < 0 && state[0] >= -rounding) state[0] = 0;
    if (const char* what = physics.violation(state, true))
      return Flaw{.kind = Flaw::Kind::unphysical, .where = locate(solution, n), .what = what};
  }
  return {};
}

std::optional<Flaw> find_wild(const Solution& solution, const std::vector<Norms>& errors,
                              const std::vector<double>& scales) {
  for (std::size_t c = 0; c < errors.size(); ++c) {
    if (!is_wild(errors[c].l1, errors[c].linf, scales[c])) continue;
    return Flaw{Flaw::Kind::wild, errors[c].linf, scales[c],
                locate(solution, errors[c].worst, solution.names()[c])};
  }
  return {};
}

bool conserves_mass(const Case& test_case) {
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    for (const BoundaryFormulas& side : test_case.boundaries[axis]) {
      if (side.type != BoundaryType::wall && side.type != BoundaryType::periodic) return false;
    }
  }
  return !test_case.exact_is_manufactured;
}

Quad mean_mass(const Solution& solution) {
  const Values& mass = solution.variables[0];
  return std::accumulate(mass.begin(), mass.end(), Quad(0)) / solution.size();
}

}  // namespace weir::detail
