// The cube root on lanes. xsimd's own has other bits on each instruction set.
#pragma once

#include "solvers/numbers/bits.hpp"

namespace weir::detail {

/// x^(-power) to 4%, for a normal x and a power up to 1. The leading bits of a number are nearly
/// its logarithm.
template <class V>
V inverse_root_estimate(const V& x, const RealOf<V>& power) {
  using Real = RealOf<V>;
  using Format = std::numeric_limits<Real>;
  constexpr int kDropped = 8 * sizeof(Real) - Format::digits + 1;
  constexpr auto kOne = static_cast<Real>((Format::max_exponent - 1.0496) *
                                          static_cast<double>(kWhole<Real>) / (1 << kDropped));
  return from_leading_bits<kDropped>(
      V(V(kOne + power * kOne) - V(power) * leading_bits<kDropped>(x)));
}

/// To 1e-6, for a normal x, by five terms of (1 - e)^(-1/3).
template <class V>
V rough_inverse_cube_root(const V& x) {
  const V one = ratio<V>(1);
  const V rough = inverse_root_estimate(x, ratio<RealOf<V>>(1, 3));
  const V e = one - (x * rough) * square(rough);
  return rough * ((one + ratio<V>(1, 3) * e) +
                  square(e) * (ratio<V>(2, 9) + e * (ratio<V>(14, 81) + ratio<V>(35, 243) * e)));
}

/// In elementary.cpp.
template <class V>
[[gnu::pure]] V cube_root_in_quad(const V& x);

/// In float, double and quad, to within one unit in the last place.
template <class V>
V cube_root(const V& value) {
  using Real = RealOf<V>;
  if constexpr (std::is_floating_point_v<Real>) {
    const V size = abs(value);
    const MaskOf<V> is_tiny = size < V(std::numeric_limits<Real>::min());
    const V x = select(is_tiny, V(V(Real(0x1p54)) * size), size);
    // A step of third order gives the rest of the digits.
    const V inverse = rough_inverse_cube_root(x);
    const V near = x * square(inverse);
    const V step = ratio<V>(1, 3) * (x / square(near) - near);
    const V root = near + (step - square(step) * inverse);
    const V scaled = select(is_tiny, V(V(Real(0x1p-18)) * root), root);
    const V zero = ratio<V>(0);
    return select(size > zero && size <= V(std::numeric_limits<Real>::max()),
                  select(value < zero, V(-scaled), scaled), value);
  } else if constexpr (std::is_same_v<Real, Quad>) {
    return cube_root_in_quad(value);
  } else {
    return cbrt(value);
  }
}

/// For a normal x. In float and double it needs no division.
template <class V>
V inverse_cube_root(const V& x) {
  if constexpr (std::is_floating_point_v<RealOf<V>>) {
    const V rough = rough_inverse_cube_root(x);
    const V e = ratio<V>(1) - (x * rough) * square(rough);
    return rough + (rough * e) * (ratio<V>(1, 3) + ratio<V>(2, 9) * e);
  } else {
    return ratio<V>(1) / cube_root(x);
  }
}

}  // namespace weir::detail
