#include "solvers/driver/residual.hpp"

#include <algorithm>

#include "solvers/driver/ghost_cells.hpp"
#include "solvers/grid/discretise.hpp"
#include "solvers/numbers/real.hpp"
#include "weir/scheme.hpp"

namespace weir::detail {

template <class Real>
Residual relative_residual(const std::shared_ptr<const Problem<Real>>& problem,
                           const SchemeEntry& scheme, const Options& options, Index cells) {
  const Mesh<Real> mesh(problem, {cells, 1}, scheme.claims().sampling, scheme.claims().ghosts);
  Field<Real> state = discretise(*problem, mesh, problem->initial, Real(0));
  Boundaries<Real>(*problem, mesh).fill(Real(0), state);
  Field<Real> rate = mesh.make_field(mesh.components());
  const Stage<Real> stage{.cfl = from_decimal<Real>(scheme.claims().cfl),
                          .longest_step = Real(1) / epsilon<Real>()};
  const double frequency = to_double(scheme.make(mesh, options)->rate(stage, state, rate));

  Residual largest;
  for (int c = 0; c < mesh.components(); ++c) {
    double scale = 0;
    Residual change{0, c};
    for (Index i = 0; i < cells; ++i) {
      const double momentum = to_double(state(0, i)) * frequency * to_double(mesh.width());
      scale = std::max(scale, c == 1 ? momentum : to_double(state(c, i)));
      const double own = abs(to_double(rate(c, i))) / frequency;
      if (!isfinite(own)) return {std::nan(""), c, i};
      if (own > change.size) change = {own, c, i};
    }
    change.size /= scale;
    if (change.size > largest.size) largest = change;
  }
  for (Index i = 0; i < cells; ++i) largest.rates.push_back(to_double(rate(largest.component, i)));
  return largest;
}

#define WEIR_INSTANTIATE(Real)                                                     \
  template Residual relative_residual(const std::shared_ptr<const Problem<Real>>&, \
                                      const SchemeEntry&, const Options&, Index);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
