// The limit that the bottom's pull sets on the time step. Cold gas and thin water have slow waves,
// so a step that suits those would let them fall for too long.
#pragma once

#include "solvers/grid/problem.hpp"
#include "weir/mesh.hpp"

namespace weir::detail {

template <class Real>
class Pull {
 public:
  Pull(const Problem<Real>& problem, const Mesh<Real>& mesh);

  /// It takes the place of a wave speed over the cell width.
  Real frequency(const Field<Real>& state) const;

 private:
  const Mesh<Real>* mesh_;
  const Physics<Real>* physics_;
  Field<Real> slopes_;  ///< their sizes, summed over the axes
  bool is_level_ = true;
};

}  // namespace weir::detail
