#pragma once

#include <array>

#include "solvers/grid/problem.hpp"
#include "weir/mesh.hpp"

namespace weir::detail {

/// Where a grid line meets a side.
struct LineEnd {
  int axis = 0;
  int side = 0;      ///< 0 at the lower end of the axis, and 1 at the upper
  Index across = 0;  ///< the line's cell along the other axis

  /// Of the momentum that crosses the side.
  int normal() const { return 1 + axis; }

  /// Turns a value along the axis into one that points into the domain, and back.
  template <class Real>
  Real inward(const Real& along_axis) const {
    return side == 0 ? along_axis : Real(-along_axis);
  }

  /// As a wall on this side shows it.
  template <class Real>
  State<Real> mirrored(State<Real> state) const {
    state[normal()] = -state[normal()];
    return state;
  }

  /// The cell that lies so many cells outside the line's last one.
  template <class Real>
  std::array<Index, 2> cell(const Mesh<Real>& mesh, Index beyond = 0) const {
    const Index along = side == 0 ? -beyond : mesh.cells(axis) - 1 + beyond;
    return axis == 0 ? std::array{along, across} : std::array{across, along};
  }

  template <class Real>
  const Boundary<Real>& boundary(const Problem<Real>& problem) const {
    return problem.boundaries[axis][side];
  }
};

}  // namespace weir::detail
