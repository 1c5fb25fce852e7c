#pragma once

#include <array>
#include <vector>

#include "solvers/grid/problem.hpp"
#include "weir/mesh.hpp"

namespace weir::detail {

/// Fills the ghost cells of a state, corners included. The mesh continues the bottom to match.
template <class Real>
class Boundaries {
 public:
  Boundaries(const Problem<Real>& problem, const Mesh<Real>& mesh);

  void fill(const Real& time, Field<Real>& state) const;

  /// Whether a side is given values that may let fast water in.
  bool has_inlet() const { return has_inlet_; }

  /// The largest wave speed over the cell width in the ghost cells of those sides, once filled.
  Real inlet_frequency(const Field<Real>& state) const;

 private:
  /// A quadrature node of the last cell, with the point of the boundary level with it.
  struct BoundaryNode {
    Place<Real> boundary;
    Real bottom;
    Real weight;
  };

  /// The ghost cells of one grid line at one side.
  struct End {
    int axis;
    int side;
    Index across;
    std::vector<BoundaryNode> nodes{};  ///< for prescribed values
    std::vector<State<Real>> frozen{};  ///< for the type `fixed`
    Real first_inflow_speed = Real(0);  ///< of the last cell, for the type `discharge`
  };

  bool is_inlet(const End& end) const;
  Real inward(const End& end, const Real& along_axis) const {
    return end.side == 0 ? along_axis : Real(-along_axis);
  }
  End make_end(int axis, int side, Index across) const;
  std::array<Index, 2> cell(const End& end, Index beyond) const;
  State<Real> ghost(const End& end, Index beyond, const Real& time, const Field<Real>& state) const;
  State<Real> prescribe(const End& end, const Real& time, State<Real> last) const;

  const Problem<Real>* problem_;
  const Mesh<Real>* mesh_;
  std::vector<End> ends_;
  bool has_inlet_ = false;
};

}  // namespace weir::detail
