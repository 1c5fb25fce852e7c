#include "solvers/driver/forcing.hpp"

#include "solvers/numbers/simd.hpp"

namespace weir::detail {

template <class Real>
Forcing<Real>::Forcing(const Problem<Real>& problem, const Mesh<Real>& mesh,
                       std::vector<Cell> exact_ghosts)
    : mesh_(&mesh),
      exact_ghosts_(std::move(exact_ghosts)),
      inside_(problem, mesh, problem.forcing,
              interior_cells(mesh, 0, mesh.cells(0) * mesh.cells(1))),
      beyond_(problem, mesh, problem.forcing, exact_ghosts_) {}

template <class Real>
void Forcing<Real>::add(const Real& time, const Real& factor, int threads, Field<Real>& field) {
  const LineView<const Real> values = inside_.at(time, mesh_->dimensions() == 2 ? threads : 1);
  const Index columns = mesh_->cells(0);
  for (int c = 0; c < field.components(); ++c) {
    for (Index j = 0; j < mesh_->cells(1); ++j) {
      const Real* from = values[c] + j * columns;
      Real* to = field.row(c, j);
      for_each_once<Real>(columns, [=]<class V>(Index i) {
        store_at(to + i, V(load<V>(to + i) + V(factor) * load<V>(from + i)));
      });
    }
  }
}

template <class Real>
void Forcing<Real>::add_beyond_exact_sides(const Real& time, const Real& factor,
                                           Field<Real>& field) {
  const LineView<const Real> values = beyond_.at(time);
  for (int c = 0; c < field.components(); ++c) {
    for (std::size_t n = 0; n < exact_ghosts_.size(); ++n)
      field(c, exact_ghosts_[n][0], exact_ghosts_[n][1]) += factor * values[c][n];
  }
}

#define WEIR_INSTANTIATE(Real) template class Forcing<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
