#include "solvers/driver/pull.hpp"

#include "solvers/numbers/lanes.hpp"

namespace weir::detail {

// A step is no slope, so each cell takes the gentler of its two sides.
template <class Real>
Pull<Real>::Pull(const Problem<Real>& problem, const Mesh<Real>& mesh)
    : mesh_(&mesh), physics_(&problem.physics()), slopes_(mesh.make_field(1)) {
  const Field<Real>& b = mesh.cell_bottom();
  for (Index j = 0; j < mesh.cells(1); ++j) {
    for (Index i = 0; i < mesh.cells(0); ++i) {
      for (int axis = 0; axis < mesh.dimensions(); ++axis) {
        const auto change = [&](Index k) {
          return Real(abs(b(0, i + k * (1 - axis), j + k * axis) - b(0, i, j)));
        };
        slopes_(0, i, j) += smaller(change(-1), change(1)) / mesh.width(axis);
      }
      is_level_ = is_level_ && slopes_(0, i, j) == Real(0);
    }
  }
}

template <class Real>
Real Pull<Real>::frequency(const Field<Real>& state) const {
  Real largest(0);
  const Real width = smaller(mesh_->width(0), mesh_->width(mesh_->dimensions() - 1));
  for (Index j = 0; !is_level_ && j < mesh_->cells(1); ++j) {
    largest =
        larger(physics_->pull_frequency(mesh_->constant(), width, state.row(0, j), state.stride(),
                                        state.components(), slopes_.row(0, j), mesh_->cells(0)),
               largest);
  }
  return largest;
}

#define WEIR_INSTANTIATE(Real) template class Pull<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
