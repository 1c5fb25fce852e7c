// What lies beyond an open side of a rough bed.
//
// Friction takes momentum from the last cell. Unless the bed's slope goes on and gives it back, the
// cell slows down for ever, and the side becomes a dam.
#pragma once

#include "solvers/grid/line_end.hpp"

namespace weir::detail {

enum class Beyond {
  level,  ///< copies of the last cell, with its bottom
  river,  ///< the bed's slope goes on, under the same depth
  lake    ///< that bottom, under a surface that falls as the bed would once a river flows
};

/// It is what lies at that side when the run begins. The mesh needs no ghost cells yet.
template <class Real>
Beyond find_beyond(const Problem<Real>& problem, const Mesh<Real>& mesh, LineEnd end);

/// The ghost cells of one line where a lake lies beyond.
template <class Real>
class LakeOutlet {
 public:
  LakeOutlet(const Mesh<Real>& mesh, const LineEnd& end);

  State<Real> ghost(Index beyond, State<Real> last) const;

 private:
  Real levelness(const State<Real>& last) const;

  const Mesh<Real>* mesh_;
  LineEnd end_;
  FrictionLaw law_;
  Real roughness_;
  Real fall_;  ///< of the bed through the last cell
};

}  // namespace weir::detail
