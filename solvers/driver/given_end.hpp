// The end of a grid line at a side that is given a depth, a discharge or both.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "solvers/grid/line_end.hpp"

namespace weir::detail {

template <class Real>
class GivenEnd {
 public:
  GivenEnd(const Problem<Real>& problem, const Mesh<Real>& mesh, const LineEnd& end);

  const LineEnd& end() const { return end_; }

  /// The state of the ghost cells, from that of the last cell. Throws InputError.
  State<Real> ghost(const Real& time, const State<Real>& last) const;

  /// The mean over the cell's face, along the axis. The side must have a discharge.
  Real discharge(const Real& time) const;

  /// Throws InputError if the side is to let out more than the last cell's water can bring to it.
  void require_supply(const Real& time, const State<Real>& last) const;

  /// The latest time up to `until` to which the given values run nearly straight from `from`.
  double straight_until(double from, double until, Straightness straightness,
                        const State<Real>& last) const;

 private:
  /// A quadrature node of the last cell, with the point of the side level with it.
  struct CellNode {
    Place<Real> side;
    Real bottom;
    Real weight;
  };

  struct FaceNode {
    Place<Real> side;
    Real weight;
  };

  struct Known {
    std::optional<Real> time;
    Real discharge = Real(0);
  };

  /// A depth and a discharge that points into the domain.
  struct Water {
    Real depth;
    Real inflow;
  };

  Place<Real> place_on_side(const Real& offset_across) const;
  void add_cell_nodes();
  void add_face_nodes();
  Water carried(const CellNode& node, const Water& given) const;
  Water beside_depth(const Real& time, const Water& last) const;
  Water beside_discharge(const Real& time, const Water& last) const;
  Water beside_inflow(const Real& time) const;

  const Problem<Real>* problem_;
  const Mesh<Real>* mesh_;
  const Boundary<Real>* boundary_;
  LineEnd end_;
  Real g_;
  std::vector<CellNode> cell_nodes_;    ///< for a depth
  std::vector<FaceNode> face_nodes_;    ///< for a discharge
  mutable std::array<Known, 2> known_;  ///< the latest first; a step asks for each many times
  Real first_inflow_speed_ = Real(0);   ///< of the last cell
  Real highest_froude_ = Real(1);       ///< at which a depth alone lets water in
};

}  // namespace weir::detail
