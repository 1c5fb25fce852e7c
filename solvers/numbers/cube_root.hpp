// The cube root on lanes. xsimd's own has other bits on each instruction set.
#pragma once

#include <bit>
#include <cstdint>

#include "solvers/numbers/lanes.hpp"

namespace weir::detail {

template <class Real>
using BitsOf = std::conditional_t<sizeof(Real) == 4, std::uint32_t, std::uint64_t>;

/// x^(-1/3) to 3.5%, for a normal x. The leading bits of a number are nearly its logarithm. Adding
/// 1 / epsilon turns a whole number into trailing bits, and back.
template <class V>
V inverse_cube_root_estimate(const V& x) {
  using Real = RealOf<V>;
  if constexpr (requires { typename LaneTraits<V>::Bits; } || kIsScalar<V>) {
    using Limits = std::numeric_limits<Real>;
    constexpr int kDropped = 8 * sizeof(Real) - Limits::digits + 1;
    constexpr Real kWhole = 1 / Limits::epsilon();
    constexpr auto kOffset = static_cast<Real>(4.0 / 3 * (Limits::max_exponent - 1.0496) *
                                               static_cast<double>(kWhole) / (1 << kDropped));
    const auto bits = [](const V& value) {
      if constexpr (kIsScalar<V>) {
        return std::bit_cast<BitsOf<Real>>(value);
      } else {
        return std::bit_cast<typename LaneTraits<V>::Bits>(value);
      }
    };
    const V leading = std::bit_cast<V>(bits(x) >> kDropped | bits(V(kWhole))) - V(kWhole);
    return std::bit_cast<V>(bits((V(kOffset) - ratio<V>(1, 3) * leading) + V(kWhole)) << kDropped);
  } else if constexpr (requires { x.parts; }) {
    return V::generate([&](int k) { return inverse_cube_root_estimate(x[k]); });
  } else {
    return lane_by_lane(x, x,
                        [](Real own, Real /*same*/) { return inverse_cube_root_estimate(own); });
  }
}

/// In float and double, to within one unit in the last place.
template <class V>
V cube_root(const V& value) {
  using Real = RealOf<V>;
  if constexpr (std::is_floating_point_v<Real>) {
    const V one = ratio<V>(1);
    const V size = abs(value);
    const MaskOf<V> is_tiny = size < V(std::numeric_limits<Real>::min());
    const V x = select(is_tiny, V(V(Real(0x1p54)) * size), size);
    // Five terms of (1 - e)^(-1/3) give the inverse root to 1e-6, and a step of third order the
    // rest.
    const V rough = inverse_cube_root_estimate(x);
    const V e = one - (x * rough) * square(rough);
    const V inverse =
        rough * ((one + ratio<V>(1, 3) * e) +
                 square(e) * (ratio<V>(2, 9) + e * (ratio<V>(14, 81) + ratio<V>(35, 243) * e)));
    const V near = x * square(inverse);
    const V step = ratio<V>(1, 3) * (x / square(near) - near);
    const V root = near + (step - square(step) * inverse);
    const V scaled = select(is_tiny, V(V(Real(0x1p-18)) * root), root);
    const V zero = ratio<V>(0);
    return select(size > zero && size <= V(std::numeric_limits<Real>::max()),
                  select(value < zero, V(-scaled), scaled), value);
  } else {
    return cbrt(value);
  }
}

}  // namespace weir::detail
