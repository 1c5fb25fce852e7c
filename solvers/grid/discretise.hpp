// Puts a state that is given as a function onto a mesh, in the scheme's own discrete form.
#pragma once

#include "solvers/grid/problem.hpp"
#include "weir/mesh.hpp"

namespace weir::detail {

template <class Real>
State<Real> discretise_cell(const Problem<Real>& problem, const Mesh<Real>& mesh,
                            const StateFunction<Real>& state, const Real& time, Index i, Index j);

/// All interior cells.
template <class Real>
Field<Real> discretise(const Problem<Real>& problem, const Mesh<Real>& mesh,
                       const StateFunction<Real>& state, const Real& time);

}  // namespace weir::detail
