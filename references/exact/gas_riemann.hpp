// The exact solution of the Riemann problem for an ideal gas, with any vacuum.
#pragma once

#include "references/case/case.hpp"

namespace weir::detail {

/// The potential must be level. Throws InputError.
template <class Real>
StateFunction<Real> solve_gas_riemann(const RiemannFormulas& formulas,
                                      const Problem<Real>& problem);

}  // namespace weir::detail
