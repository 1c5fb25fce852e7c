// The vocabulary in which a kernel is written once for scalars and SIMD batches. `V` is the lane
// type: a number type, or a batch of one.
//
// A lane's result never depends on its neighbours in the batch or on the batch's width, so results
// do not depend on how a line is divided into batches.
#pragma once

#include <array>
#include <cmath>
#include <concepts>
#include <type_traits>

#include "solvers/numbers/real.hpp"
#include "weir/claims.hpp"

namespace weir::detail {

template <class V>
struct LaneTraits {
  using Real = V;
  using Mask = bool;
  static constexpr Index width = 1;
};

template <class V>
using RealOf = typename LaneTraits<V>::Real;
template <class V>
using MaskOf = typename LaneTraits<V>::Mask;
template <class V>
inline constexpr Index kWidth = LaneTraits<V>::width;
template <class V>
inline constexpr bool kIsScalar = std::is_same_v<V, RealOf<V>>;

/// A real number, or a batch of them, with arithmetic and with comparisons that give a mask.
template <class V>
concept Lane = std::numeric_limits<RealOf<V>>::is_specialized && !std::integral<RealOf<V>> &&
               requires(const V a, const V b, const RealOf<V> number) {
                 V(number);
                 { a + b* a / b - -a } -> std::convertible_to<V>;
                 { sqrt(abs(a)) } -> std::convertible_to<V>;
                 { a < b } -> std::convertible_to<MaskOf<V>>;
               };

/// A rational constant, rounded once in the working type.
template <Lane V>
[[gnu::always_inline]] inline V ratio(int numerator, int denominator = 1) {
  using Real = RealOf<V>;
  if constexpr (std::is_same_v<Real, DoubleDouble>) {  // in a form that the compiler works out
    const double high = to_double(numerator) / denominator;
    return V(Real(high, std::fma(-high, denominator, numerator) / denominator));
  } else {
    return V(denominator == 1 ? Real(numerator) : Real(Real(numerator) / Real(denominator)));
  }
}

template <Lane V>
V load(const RealOf<V>* from) {
  if constexpr (kIsScalar<V>) {
    return *from;
  } else {
    return V::load_unaligned(from);
  }
}

/// Not called `store`: such a call would find xsimd's own, which needs aligned memory.
template <Lane V>
void store_at(RealOf<V>* to, const V& value) {
  if constexpr (kIsScalar<V>) {
    *to = value;
  } else {
    value.store_unaligned(to);
  }
}

// The scalar counterparts of the batches' functions on masks.
inline bool any(bool mask) { return mask; }
inline bool all(bool mask) { return mask; }
template <class Real>
Real select(bool mask, const Real& yes, const Real& no) {
  return mask ? yes : no;
}

/// `b`, if either is NaN or they are equal.
template <class V>
V larger(const V& a, const V& b) {
  if constexpr (kIsScalar<V>) {
    return a > b ? a : b;
  } else if constexpr (requires { LaneTraits<V>::larger(a, b); }) {
    return LaneTraits<V>::larger(a, b);
  } else {
    return max(a, b);
  }
}

template <class V>
V smaller(const V& a, const V& b) {
  if constexpr (kIsScalar<V>) {
    return a < b ? a : b;
  } else if constexpr (requires { LaneTraits<V>::smaller(a, b); }) {
    return LaneTraits<V>::smaller(a, b);
  } else {
    return min(a, b);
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
std::array<RealOf<V>, kWidth<V>> lanes_of(const V& value) {
  std::array<RealOf<V>, kWidth<V>> lanes;
  store_at(lanes.data(), value);
  return lanes;
}

template <class V>
RealOf<V> largest_lane(const V& value) {
  const auto lanes = lanes_of(value);
  RealOf<V> result = lanes[0];
  for (const auto& lane : lanes) result = larger(result, lane);
  return result;
}

/// Applies a function of two numbers to one lane after another.
template <class V, class Function>
[[gnu::noinline]] V lane_by_lane(const V& a, const V& b, const Function& function) {
  auto lanes = lanes_of(a);
  const auto others = lanes_of(b);
  for (Index n = 0; n < kWidth<V>; ++n) lanes[n] = function(lanes[n], others[n]);
  return load<V>(lanes.data());
}

template <class V>
concept CountsPasses = requires { V::start_pass(); };

/// On a shorter line, the one further batch that alignment may take would cost more than it gains.
inline constexpr Index kShortLine = 256;

/// Calls `body(i)` for batches that cover [begin, end), which must be at least one batch long.
/// The inner batches are aligned and the outer two overlap them, so `body` must not read what it
/// writes.
template <Lane V, class Body>
  requires(std::is_floating_point_v<RealOf<V>> && !CountsPasses<V>)
[[gnu::flatten]] void for_lanes(Index begin, Index end, const Body& body) {
  const Index last = end - kWidth<V>;
  const Index aligned = end - begin < kShortLine ? -1 : -kWidth<V>;
  for (Index i = begin; i < end; i = i < last ? (i + kWidth<V>)&aligned : end) {
    body(i < last ? i : last);
  }
}

/// Software arithmetic gains nothing from inlining, and would take long to compile with it.
template <Lane V, class Body>
void for_lanes(Index begin, Index end, const Body& body) {
  for (Index i = begin; i < end; i += kWidth<V>) {
    if constexpr (CountsPasses<V>) V::start_pass();
    body(std::min(i, end - kWidth<V>));
  }
}

}  // namespace weir::detail
