#pragma once

#include "references/exact/steady_flow.hpp"

namespace weir::detail {

/// The isentropic steady flows of a gas, for `solve_steady`.
template <class Real>
SteadyFlow<Real> solve_steady_gas(const SteadyFormulas& formulas, const Problem<Real>& problem);

}  // namespace weir::detail
