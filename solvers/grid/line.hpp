#pragma once

#include "solvers/numbers/quadrature.hpp"
#include "weir/mesh.hpp"

namespace weir::detail {

/// One grid line of a mesh, as a one-dimensional kernel sees it.
template <class Real>
class Line {
 public:
  Line(const Mesh<Real>& mesh, int axis, const Spot<Real>& across)
      : mesh_(&mesh), axis_(axis), across_(across) {}

  const Mesh<Real>& mesh() const { return *mesh_; }
  Index cells() const { return mesh_->cells(axis_); }
  Index ghosts() const { return mesh_->ghosts(axis_); }
  Real width() const { return mesh_->width(axis_); }
  bool has_wall() const { return mesh_->has_wall(axis_); }

  Real bottom(Index cell, const Real& offset = Real(0)) const {
    const Spot<Real> along{cell, offset};
    return axis_ == 0 ? mesh_->bottom(along, across_) : mesh_->bottom(across_, along);
  }

  /// Of the cell that the line runs through, as the mesh has it.
  const Real& cell_bottom(Index cell) const {
    return axis_ == 0 ? mesh_->cell_bottom()(0, cell, across_.cell)
                      : mesh_->cell_bottom()(0, across_.cell, cell);
  }

  /// By the three-point Gauss rule.
  Real mean_bottom(Index cell) const {
    Mean<Real> mean;
    for (const Node<Real>& node : gauss3<Real>()) mean.add(node.weight, bottom(cell, node.offset));
    return mean.value();
  }

  /// At the cell's left edge; on a step, the mean of both sides.
  Real edge_bottom(Index cell) const {
    const Real half = Real(1) / Real(2);
    return half * (bottom(cell - 1, half) + bottom(cell, -half));
  }

  Real slope(Index cell, const Real& offset = Real(0)) const {
    const Spot<Real> along{cell, offset};
    return axis_ == 0 ? mesh_->slope(0, along, across_) : mesh_->slope(1, across_, along);
  }

  /// Zeros for every cell of the line, ghost cells included.
  Field<Real> make_field(int components) const {
    return Field<Real>(components, cells(), ghosts());
  }

 private:
  const Mesh<Real>* mesh_;
  int axis_;
  Spot<Real> across_;
};

}  // namespace weir::detail
