// A problem's forcing on its mesh.
#pragma once

#include "solvers/driver/tracked_cells.hpp"

namespace weir::detail {

template <class Real>
class Forcing {
 public:
  /// The problem must have one. `exact_ghosts` are cells beyond the sides that need it too.
  Forcing(const Problem<Real>& problem, const Mesh<Real>& mesh, std::vector<Cell> exact_ghosts);

  /// Adds so many times the forcing to the interior cells.
  void add(const Real& time, const Real& factor, int threads, Field<Real>& field);

  /// The same for those ghost cells.
  void add_beyond_exact_sides(const Real& time, const Real& factor, Field<Real>& field);

 private:
  const Mesh<Real>* mesh_;
  std::vector<Cell> exact_ghosts_;
  TrackedCells<Real> inside_;
  TrackedCells<Real> beyond_;
};

}  // namespace weir::detail
