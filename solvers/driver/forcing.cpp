#include "solvers/driver/forcing.hpp"

#include "solvers/grid/discretise.hpp"

namespace weir::detail {

template <class Real>
Forcing<Real>::Forcing(const Problem<Real>& problem, const Mesh<Real>& mesh)
    : problem_(&problem), mesh_(&mesh) {
  known_.fill({{}, mesh.make_field(mesh.components())});
}

template <class Real>
void Forcing<Real>::add(const Real& time, const Real& factor, Field<Real>& field) {
  const Field<Real>& values = at(time);
  for (int c = 0; c < field.components(); ++c) {
    for (Index j = 0; j < mesh_->cells(1); ++j) {
      for (Index i = 0; i < mesh_->cells(0); ++i) field(c, i, j) += factor * values(c, i, j);
    }
  }
}

template <class Real>
void Forcing<Real>::add_beyond_exact_sides(const Real& time, const Real& factor,
                                           Field<Real>& field) const {
  const auto is_beyond = [&](int axis, Index k) {
    return (k < 0 || k >= mesh_->cells(axis)) &&
           problem_->boundaries[axis][k < 0 ? 0 : 1].type == BoundaryType::exact;
  };
  for (Index j = -mesh_->ghosts(1); j < mesh_->cells(1) + mesh_->ghosts(1); ++j) {
    for (Index i = -mesh_->ghosts(0); i < mesh_->cells(0) + mesh_->ghosts(0); ++i) {
      if (!is_beyond(0, i) && !is_beyond(1, j)) continue;
      const State<Real> value = discretise_cell(*problem_, *mesh_, problem_->forcing, time, i, j);
      for (int c = 0; c < field.components(); ++c) field(c, i, j) += factor * value[c];
    }
  }
}

// The forcing costs far more than a scheme, and a stage often has the time of one of the last two.
template <class Real>
const Field<Real>& Forcing<Real>::at(const Real& time) {
  if (known_[0].time == time) return known_[0].values;
  std::swap(known_[0], known_[1]);
  auto& [known, values] = known_[0];
  if (known == time) return values;
  known.reset();
  for (Index j = 0; j < mesh_->cells(1); ++j) {
    for (Index i = 0; i < mesh_->cells(0); ++i) {
      const State<Real> value = discretise_cell(*problem_, *mesh_, problem_->forcing, time, i, j);
      for (int c = 0; c < values.components(); ++c) values(c, i, j) = value[c];
    }
  }
  known = time;
  return values;
}

#define WEIR_INSTANTIATE(Real) template class Forcing<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
