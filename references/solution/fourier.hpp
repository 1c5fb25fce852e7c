// Fourier collocation for smooth periodic shallow water. It checks the fine-grid references, and
// so shares no flux, reconstruction or time stepper with any scheme.
#pragma once

#include "references/solution/solution.hpp"

namespace weir::detail {

/// Solves in double on `points` along each axis, a power of two, and puts the result on the grid
/// of `target` at its time, by trigonometric interpolation.
Solution solve_by_fourier(const Case& test_case, Index points, Solution target);

}  // namespace weir::detail
