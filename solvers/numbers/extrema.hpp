// Limits and maxima of a function of one variable, to the working precision.
#pragma once

#include <algorithm>

#include "solvers/numbers/real.hpp"

namespace weir::detail {

/// The distance within which two positions in [lower, upper] differ only by rounding.
template <class Real>
Real position_tolerance(const Real& lower, const Real& upper) {
  return Real(8) * epsilon<Real>() * std::max<Real>(abs(lower), abs(upper));
}

/// The limit of f at x from the side of x + nudge. Where f is continuous this is f(x) itself.
template <class Real, class Function>
Real one_sided_limit(const Function& f, const Real& x, const Real& nudge) {
  const Real at = f(x);
  const Real beside = f(x + nudge);
  const Real further = f(x + Real(4) * nudge);
  const bool continuous =
      abs(beside - at) <= abs(further - beside) + Real(8) * epsilon<Real>() * abs(at);
  return continuous ? at : beside;
}

template <class Real>
struct Peak {
  Real position;
  Real value;
};

/// The maximum of a function with one peak inside (lower, upper), by golden sections. Brent's
/// method would stop at the square root of epsilon, which is too early for a peak with a corner.
template <class Real, class Function>
Peak<Real> find_peak(const Function& f, Real lower, Real upper) {
  const Real golden = (sqrt(Real(5)) - Real(1)) / Real(2);
  const auto probe = [&](const Real& x) { return Peak<Real>{x, f(x)}; };
  Peak<Real> left = probe(upper - golden * (upper - lower));
  Peak<Real> right = probe(lower + golden * (upper - lower));
  for (int i = 0; i < 2 * std::numeric_limits<Real>::digits; ++i) {
    if (!(lower < left.position && left.position < right.position && right.position < upper)) break;
    if (left.value >= right.value) {
      upper = right.position;
      right = left;
      left = probe(upper - golden * (upper - lower));
    } else {
      lower = left.position;
      left = right;
      right = probe(lower + golden * (upper - lower));
    }
  }
  return left.value >= right.value ? left : right;
}

}  // namespace weir::detail
