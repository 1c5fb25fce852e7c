// Fifth-order WENO. JS96: Jiang and Shu, J. Comput. Phys. 126 (1996) 202-228.
//
// Everything here takes the four differences between five neighbouring values, from left to
// right, and returns an increment to the middle value. A constant is then kept exactly, and
// round-off scales with the variation of the data instead of its size. `Side` is 1 for the middle
// cell's right edge and -1 for its left. The two values at an edge then have subexpressions in
// common, which the compiler shares.
#pragma once

#include <type_traits>

#include "solvers/numbers/vec.hpp"

namespace weir::detail {

/// Where the small number does not reach the smoothness of an extremum, the weights there are
/// far from the linear ones, and the L1 order falls towards 4.
inline OrderCondition fifth_order_condition() { return {"epsilon", "1e-6", 4}; }

inline Option weno_epsilon_option(const std::string& default_value) {
  return {"epsilon", default_value, {}, "the small number in the WENO weights", true};
}

/// The third differences of the four values furthest from the edge, and of the four around it.
template <int Side, class V>
Vec<V, 2> third_differences(const Vec<V, 4>& d) {
  const V left = (d[2] - d[1]) - (d[1] - d[0]);
  const V right = (d[3] - d[2]) - (d[2] - d[1]);
  return Side > 0 ? Vec<V, 2>{left, right} : Vec<V, 2>{right, left};
}

/// Numbers in the ratio of 1 / (epsilon + beta_k)^2, for the left, middle and right stencil.
template <class V>
Vec<V, 3> weno5_alpha(const Vec<V, 4>& d, const V& epsilon) {
  const auto beta = [&](const V& curvature, const V& slope) {  // 4 (epsilon + beta)
    return (ratio<V>(4) * epsilon + ratio<V>(13, 3) * square(curvature)) + square(slope);
  };
  const Vec<V, 2> third = third_differences<1>(d);
  const V slope = d[1] + d[2];
  const V left = beta(d[1] - d[0], slope - third[0]);
  const V middle = beta(d[2] - d[1], slope);
  const V right = beta(d[3] - d[2], slope - third[1]);
  if constexpr (std::is_same_v<RealOf<V>, float>) {
    // The products below would leave the range of float.
    const V least = smaller(left, smaller(middle, right));
    return {square(least / left), square(least / middle), square(least / right)};
  } else {
    return {square(middle * right), square(left * right), square(left * middle)};
  }
}

/// The fourth-order central value at an edge, from the three differences around it, less the
/// mean of its two neighbours.
template <class V>
V central_term(const V& before, const V& after) {
  return ratio<V>(1, 12) * (before - after);
}

/// Reconstruction from cell averages.
struct Weno5 {
  static constexpr int kRadius = 3;

  /// The value is the central one less Side / 12 times the dot product of these with the third
  /// differences. A scheme that applies the same nonlinear weights to other data keeps them.
  template <int Side, class V>
  static Vec<V, 2> weights(const Vec<V, 4>& d, const V& epsilon) {
    const Vec<V, 3> alpha = weno5_alpha(d, epsilon);
    const V& far = alpha[1 - Side];
    const V near = ratio<V>(3) * alpha[1 + Side];
    const V scale = ratio<V>(2) / (far + ratio<V>(6) * alpha[1] + near);
    return {(far + far) * scale, near * scale - ratio<V>(1)};
  }

  /// The central value less the WENO value, times 12 Side.
  template <int Side, class V>
  static V damping(const Vec<V, 4>& d, const V& epsilon) {
    const Vec<V, 3> alpha = weno5_alpha(d, epsilon);
    const Vec<V, 2> third = third_differences<Side>(d);
    const V& far = alpha[1 - Side];
    const V near = ratio<V>(3) * alpha[1 + Side];
    const V sum = (far + far) * third[0] + near * third[1];
    return (sum + sum) / (far + ratio<V>(6) * alpha[1] + near) - third[1];
  }

  template <int Side, class V>
  static V increment(const Vec<V, 4>& d, const V& epsilon) {
    constexpr int kAcross = Side > 0 ? 2 : 1;
    const V half_jump = ratio<V>(1, 2) * d[kAcross];
    const V upwinding = half_jump - ratio<V>(1, 12) * damping<Side>(d, epsilon);
    const V central = central_term(d[kAcross - 1], d[kAcross + 1]);
    return Side > 0 ? V(central + upwinding) : V(central - upwinding);
  }
};

/// Interpolation from point values, XuShu (2.1) to (2.5), as a change to the middle stencil's.
struct Weno5Interpolation {
  template <int Side, class V>
  static V increment(const Vec<V, 4>& d, const V& epsilon) {
    const Vec<V, 3> alpha = weno5_alpha(d, epsilon);
    const Vec<V, 2> third = third_differences<Side>(d);
    const V& far = alpha[1 - Side];
    const V near = ratio<V>(5) * alpha[1 + Side];
    const V change =
        (ratio<V>(3) * far * third[0] + near * third[1]) / (far + ratio<V>(10) * alpha[1] + near);
    constexpr int kAcross = Side > 0 ? 2 : 1;
    return ratio<V>(Side, 8) * ((d[1] + d[2]) + (d[kAcross] + d[kAcross]) - change);
  }
};

/// Stands in for waves where WENO works on the components themselves.
struct Components {
  static auto to_waves(const auto& vector) { return vector; }
  static auto from_waves(const auto& vector) { return vector; }
};

/// The increments to the two values beside an edge, by `Weno` in the fields of `waves`.
/// `value(j)` is the vector j places after the edge, from -3 to 2.
template <class Weno, class Waves, class V, class Value>
auto weno_in_waves(const Waves& waves, const V& epsilon, const Value& value) {
  using Vector = decltype(value(0));
  std::array<Vector, 5> d;
#pragma GCC unroll 5
  for (int m = 0; m < 5; ++m) d[m] = waves.to_waves(value(m - 2) - value(m - 3));
  Vector left;
  Vector right;
#pragma GCC unroll 3
  for (int k = 0; k < Vector::kSize; ++k) {
    left[k] = Weno::template increment<1>(Vec<V, 4>{d[0][k], d[1][k], d[2][k], d[3][k]}, epsilon);
    right[k] = Weno::template increment<-1>(Vec<V, 4>{d[1][k], d[2][k], d[3][k], d[4][k]}, epsilon);
  }
  return std::array{waves.from_waves(left), waves.from_waves(right)};
}

}  // namespace weir::detail
