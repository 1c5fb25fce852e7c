// A gas's steady flow as polynomials. density_from_energy.hpp has the meaning of n, x and a.
//
// The nearness c of a flow is a / a_sonic if it is subsonic, and the n-th root of that if it is
// not. In d = sqrt(1 - c) each branch is smooth, from the sonic point to rest or to an infinite
// Mach number.
#pragma once

#include <vector>

#include "solvers/numbers/lanes.hpp"

namespace weir::detail {

/// Of |z|.
inline constexpr double kLargestGrowth = 0.25;

/// In float or double.
template <class Real>
struct IsentropicCurve {
  Real middle = 0;                                ///< of its range
  std::vector<std::array<Real, 4>> coefficients;  ///< about that, from the highest power
  bool is_exact = false;  ///< to round-off; for a gamma near 1 it may be only a first guess

  template <class V>
  V operator()(const V& x) const {
    const V t = x - V(middle);
    const V t2 = t * t;
    const V t4 = t2 * t2;
    const auto cubic = [&](const std::array<Real, 4>& c) {
      return (V(c[0]) * t + V(c[1])) * t2 + (V(c[2]) * t + V(c[3]));
    };
    V sum = cubic(coefficients[0]);
    for (std::size_t k = 1; k < coefficients.size(); ++k) sum = sum * t4 + cubic(coefficients[k]);
    return sum;
  }
};

template <class Real>
struct IsentropicCurves {
  IsentropicCurve<Real> subsonic;    ///< x^(n/2) = 1 - c P(d)
  IsentropicCurve<Real> supersonic;  ///< x = c P(d)
  IsentropicCurve<Real> growth;      ///< (1 + z)^(n/2) = 1 + z P(z)
};

/// They are fitted once for each n, and kept.
template <class Real>
const IsentropicCurves<Real>& isentropic_curves(double n);

}  // namespace weir::detail
