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

  /// For whole quarters of a cell and for the Gauss nodes, the first call finds it in all cells.
  Real bottom(Index cell, const Real& offset = Real(0)) const;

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
    const auto [x, y] = spots(cell, offset);
    return mesh_->slope(axis_, x, y);
  }

  /// Zeros for every cell of the line, ghost cells included.
  Field<Real> make_field(int components) const {
    return Field<Real>(components, cells(), ghosts());
  }

 private:
  std::array<Spot<Real>, 2> spots(Index cell, const Real& offset) const {
    const Spot<Real> along{cell, offset};
    return axis_ == 0 ? std::array{along, across_} : std::array{across_, along};
  }

  const Mesh<Real>* mesh_;
  int axis_;
  Spot<Real> across_;
  mutable std::array<std::vector<Real>, 7> bottoms_;  ///< from the first ghost cell on
};

}  // namespace weir::detail
