// A problem's forcing on its mesh.
#pragma once

#include <array>
#include <optional>

#include "solvers/grid/problem.hpp"
#include "weir/mesh.hpp"

namespace weir::detail {

template <class Real>
class Forcing {
 public:
  /// The problem must have one.
  Forcing(const Problem<Real>& problem, const Mesh<Real>& mesh);

  /// Adds so many times the forcing to the interior cells.
  void add(const Real& time, const Real& factor, Field<Real>& field);

  /// The same for the ghost cells that hold the exact solution.
  void add_beyond_exact_sides(const Real& time, const Real& factor, Field<Real>& field) const;

 private:
  struct Known {
    std::optional<Real> time;
    Field<Real> values;
  };

  const Field<Real>& at(const Real& time);

  const Problem<Real>* problem_;
  const Mesh<Real>* mesh_;
  std::array<Known, 2> known_;  ///< the latest first
};

}  // namespace weir::detail
