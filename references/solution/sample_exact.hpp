#pragma once

#include "references/solution/solution.hpp"

namespace weir::detail {

/// Fills `grid` with one of the states that a case gives, and with its bottom, at the grid's
/// time and in its precision. Cell averages are true ones, by adaptive quadrature to round-off,
/// not those of any scheme; but a lake is level over the mean bottom of a shore cell. Throws
/// InputError if the case does not give that state.
Solution sample_exact(const Case& test_case, KnownState which, Solution grid);

/// The bottom alone, in the same way.
Values sample_bottom(const Case& test_case, const Solution& grid);

}  // namespace weir::detail
