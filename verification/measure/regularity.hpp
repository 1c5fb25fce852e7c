// Whether a solution is smooth, which decides the rule for its order.
#pragma once

#include "references/solution/solution.hpp"

namespace weir::detail {

/// From the best to the worst. A jump in the initial state or over a step counts as a shock.
enum class Regularity { smooth, kink, shock, shoreline };

std::string name_of(Regularity regularity);

/// Of the bottom, the initial state and any exact solution at that time, from many point values.
Regularity regularity_of(const Case& test_case, double time);

/// Of a computed solution, which shows no kinks. Where there is one on half the cells, a front is
/// a shock only if that one does not resolve it twice as badly.
Regularity regularity_of(const Solution& fine, const Solution* coarse = nullptr);

}  // namespace weir::detail
