#pragma once

#include "references/solution/solution.hpp"

namespace weir::detail {

/// Puts the variables of `source` on the grid of `target`, as point values or cell averages,
/// whichever `target` holds. Shared points are copied and nested cells are summed. All else
/// comes from polynomials through `points` neighbours, which suits smooth solutions only.
Solution resample(const Solution& source, const Solution& target, int points = 10);

}  // namespace weir::detail
