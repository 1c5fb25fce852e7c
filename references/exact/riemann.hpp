// The exact solution of the Riemann problem for shallow water, on a flat bottom or at a step, or
// for a gas.
#pragma once

#include "references/case/case.hpp"

namespace weir::detail {

/// It holds until a wave reaches a boundary. At a step, discharge and energy pass unchanged, and
/// the flow must stay subcritical. Throws InputError.
template <class Real>
StateFunction<Real> solve_riemann(const RiemannFormulas& formulas, const Problem<Real>& problem);

}  // namespace weir::detail
