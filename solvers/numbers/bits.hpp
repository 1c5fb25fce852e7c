// Work on the bits of floats and doubles, on any lanes of them.
#pragma once

#include <bit>
#include <cstdint>

#include "solvers/numbers/lanes.hpp"

namespace weir::detail {

template <class Real>
using BitsOf = std::conditional_t<sizeof(Real) == 4, std::uint32_t, std::uint64_t>;

/// Whole numbers from this one up to twice it have their excess as their trailing bits.
template <std::floating_point Real>
inline constexpr Real kWhole = 1 / std::numeric_limits<Real>::epsilon();

/// `change` takes and gives unsigned whole numbers, or batches of them.
template <class V, class Change>
V with_bits_changed(const V& x, const Change& change) {
  using Real = RealOf<V>;
  if constexpr (kIsScalar<V>) {
    return std::bit_cast<V>(change(std::bit_cast<BitsOf<Real>>(x)));
  } else if constexpr (requires { typename LaneTraits<V>::Bits; }) {
    return std::bit_cast<V>(change(std::bit_cast<typename LaneTraits<V>::Bits>(x)));
  } else if constexpr (requires { x.parts; }) {
    return V::generate([&](int k) { return with_bits_changed(x[k], change); });
  } else {
    return lane_by_lane(x, x,
                        [&](Real own, Real /*same*/) { return with_bits_changed(own, change); });
  }
}

/// The whole number that the bits spell, without the last `Dropped` of them.
template <int Dropped, class V>
V leading_bits(const V& x) {
  using Real = RealOf<V>;
  const auto moved_down = []<class Bits>(const Bits& bits) {
    return Bits(bits >> Dropped | Bits(std::bit_cast<BitsOf<Real>>(kWhole<Real>)));
  };
  return with_bits_changed(x, moved_down) - V(kWhole<Real>);
}

/// The inverse. It rounds the count to a whole number.
template <int Dropped, class V>
V from_leading_bits(const V& count) {
  return with_bits_changed(V(count + V(kWhole<RealOf<V>>)),
                           [](const auto& bits) { return bits << Dropped; });
}

/// For a number far below `kWhole` in size. A tie goes to the even one.
template <class V>
V nearest_whole(const V& x) {
  const V offset(RealOf<V>(3) / 2 * kWhole<RealOf<V>>);
  return (x + offset) - offset;
}

/// The k with 2^k <= x < 2^(k + 1), for a normal x.
template <class V>
V exponent_of(const V& x) {
  using Format = std::numeric_limits<RealOf<V>>;
  return leading_bits<Format::digits - 1>(x) - ratio<V>(Format::max_exponent - 1);
}

/// For a whole k that gives a normal number.
template <class V>
V two_to_the(const V& k) {
  using Format = std::numeric_limits<RealOf<V>>;
  return from_leading_bits<Format::digits - 1>(V(k + ratio<V>(Format::max_exponent - 1)));
}

}  // namespace weir::detail
