// A case's formulas as functions of a problem. Each throws InputError, with the place, for a value
// that cannot be.
#pragma once

#include "references/case/case.hpp"

namespace weir::detail {

/// Of a place whose bottom is measured from the problem's datum. `less` is taken off the value.
template <class Real>
ValueFunction<Real> function_of(const Formula& formula, const Problem<Real>& problem,
                                Input::Sign sign = Input::Sign::any, const Real& less = Real(0));

/// Adds formulas to a state, which may be empty, in the law's inputs.
template <class Real>
StateFunction<Real> add_to(const StateFunction<Real>& base, const StateFormulas& formulas,
                           const Problem<Real>& problem);

/// Of formulas for the conserved variables, which use no bottom. It refuses no value.
template <class Real>
StateFunction<Real> unchecked_state(std::vector<Formula> formulas);

}  // namespace weir::detail
