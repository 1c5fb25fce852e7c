// The vocabulary in which a kernel is written once for scalars and SIMD batches. `V` is the lane
// type: a number type, or an xsimd batch of one.
//
// A lane's result never depends on its neighbours in the batch, so results do not depend on how
// a line is divided into batches.
#pragma once

#include <array>
#include <concepts>
#include <type_traits>
#include <xsimd/xsimd.hpp>

#include "solvers/numbers/real.hpp"
#include "weir/claims.hpp"

namespace weir::detail {

template <class V>
struct LaneTraits {
  using Real = V;
  using Mask = bool;
  static constexpr Index width = 1;
};

template <class T, class Arch>
struct LaneTraits<xsimd::batch<T, Arch>> {
  using Real = T;
  using Mask = xsimd::batch_bool<T, Arch>;
  static constexpr Index width = xsimd::batch<T, Arch>::size;
};

template <class V>
using RealOf = typename LaneTraits<V>::Real;
template <class V>
using MaskOf = typename LaneTraits<V>::Mask;
template <class V>
inline constexpr Index kWidth = LaneTraits<V>::width;

/// A real number, or a batch of them, with arithmetic and with comparisons that give a mask.
template <class V>
concept Lane = std::numeric_limits<RealOf<V>>::is_specialized && !std::integral<RealOf<V>> &&
               requires(const V a, const V b, const RealOf<V> number) {
                 V(number);
                 { a + b* a / b - -a } -> std::convertible_to<V>;
                 { sqrt(abs(a)) } -> std::convertible_to<V>;
                 { a < b } -> std::convertible_to<MaskOf<V>>;
               };

template <class Real, bool = std::is_same_v<Real, float> || std::is_same_v<Real, double>>
struct Widest {
  using Type = Real;
};
template <class Real>
struct Widest<Real, true> {
  using Type = xsimd::batch<Real>;
};

/// The widest lane type for a number type; the type itself where the hardware has no batches.
template <class Real>
using BatchOf = typename Widest<Real>::Type;

/// A rational constant, rounded once in the working type.
template <Lane V>
V ratio(int numerator, int denominator = 1) {
  using Real = RealOf<V>;
  return V(denominator == 1 ? Real(numerator) : Real(Real(numerator) / Real(denominator)));
}

template <Lane V>
V load(const RealOf<V>* from) {
  if constexpr (kWidth<V> == 1) {
    return *from;
  } else {
    return V::load_unaligned(from);
  }
}

/// Not called `store`: such a call would find xsimd's own, which needs aligned memory.
template <Lane V>
void store_at(RealOf<V>* to, const V& value) {
  if constexpr (kWidth<V> == 1) {
    *to = value;
  } else {
    value.store_unaligned(to);
  }
}

// The scalar counterparts of xsimd's functions on masks.
inline bool any(bool mask) { return mask; }
inline bool all(bool mask) { return mask; }
template <class Real>
Real select(bool mask, const Real& yes, const Real& no) {
  return mask ? yes : no;
}

template <class V>
V larger(const V& a, const V& b) {
  if constexpr (kWidth<V> == 1) {
    return a > b ? a : b;
  } else {
    return xsimd::max(a, b);
  }
}

template <class V>
V smaller(const V& a, const V& b) {
  if constexpr (kWidth<V> == 1) {
    return a < b ? a : b;
  } else {
    return xsimd::min(a, b);
  }
}

template <class V>
V square(const V& value) {
  return value * value;
}

template <class V>
V cube(const V& value) {
  return value * value * value;
}

template <class V>
RealOf<V> largest_lane(const V& value) {
  std::array<RealOf<V>, kWidth<V>> lanes;
  store_at(lanes.data(), value);
  RealOf<V> result = lanes[0];
  for (const auto& lane : lanes) result = larger(result, lane);
  return result;
}

/// Calls `body(i)` for batches that cover [begin, end), which must be at least one batch long.
/// The inner batches are aligned and the outer two overlap them, so `body` must not read what it
/// writes.
template <Lane V, class Body>
  requires std::is_floating_point_v<RealOf<V>>
[[gnu::flatten]] void for_lanes(Index begin, Index end, const Body& body) {
  const Index last = end - kWidth<V>;
  for (Index i = begin; i < end; i = i < last ? (i + kWidth<V>)&-kWidth<V> : end) {
    body(i < last ? i : last);
  }
}

/// Software arithmetic gains nothing from inlining, and would take long to compile with it.
template <Lane V, class Body>
void for_lanes(Index begin, Index end, const Body& body) {
  for (Index i = begin; i < end; ++i) body(i);
}

}  // namespace weir::detail
