// Where and when the values that a side is given bend or jump.
#pragma once

#include <vector>

#include "references/formula/formula.hpp"
#include "solvers/grid/problem.hpp"

namespace weir::detail {

/// Empty unless the value depends on the time.
Course course_of(const Formula& value);

/// The sorted places along a side of a plane where the value jumps or has a kink. The problem must
/// have its domain and its bottom.
template <class Real>
std::vector<Real> breaks_along_side(const Formula& value, const Problem<Real>& problem, int axis,
                                    int side);

}  // namespace weir::detail
