// The terms that are no formulas: tables of points, and numeric functions.
#pragma once

#include <functional>

#include "references/formula/formula.hpp"

namespace weir::detail {

/// As a function of the term's one or two arguments.
template <class Real>
std::function<Real(const Real&, const Real&)> lookup_of(const Term& term);

}  // namespace weir::detail
