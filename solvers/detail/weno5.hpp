// Fifth-order WENO. JS96: Jiang and Shu, J. Comput. Phys. 126 (1996) 202-228.
//
// Everything here takes the four differences between five neighbouring values, and returns an
// increment to the middle value. A constant is then kept exactly, and round-off scales with the
// variation of the data instead of its size.
#pragma once

#include <type_traits>

#include "solvers/detail/vec.hpp"

namespace weir::detail {

/// Numbers in the ratio of 1 / (epsilon + beta_k)^2, for the left, middle and right stencil.
template <class V>
Vec<V, 3> weno5_trust(const Vec<V, 4>& d, const V& epsilon) {
  const V three = ratio<V>(3);
  const auto roughness = [&](const V& curvature, const V& slope) {  // 4 (epsilon + beta)
    return ratio<V>(4) * epsilon + (ratio<V>(13, 3) * square(curvature) + square(slope));
  };
  const V left = roughness(d[1] - d[0], three * d[1] - d[0]);
  const V middle = roughness(d[2] - d[1], d[1] + d[2]);
  const V right = roughness(d[3] - d[2], d[3] - three * d[2]);
  if constexpr (std::is_same_v<RealOf<V>, float>) {
    // The products below would leave the range of float.
    const V least = smaller(left, smaller(middle, right));
    return {square(least / left), square(least / middle), square(least / right)};
  } else {
    return {square(middle * right), square(left * right), square(left * middle)};
  }
}

/// Reconstruction from cell averages at the middle cell's right edge.
struct Weno5 {
  static constexpr int kRadius = 3;

  /// The increment is the dot product of these with the differences. A scheme that applies the
  /// same nonlinear weights to other data keeps them.
  template <class V>
  static Vec<V, 4> coefficients(const Vec<V, 4>& d, const V& epsilon) {
    const Vec<V, 3> trust = weno5_trust(d, epsilon);
    const V left = trust[0];
    const V middle = ratio<V>(6) * trust[1];
    const V right = ratio<V>(3) * trust[2];
    const V scale = ratio<V>(1, 6) / (left + middle + right);
    return {ratio<V>(-2) * left * scale, (ratio<V>(5) * left + middle) * scale,
            ratio<V>(2) * (middle + ratio<V>(2) * right) * scale, -right * scale};
  }

  template <class V>
  static V increment(const Vec<V, 4>& d, const V& epsilon) {
    const Vec<V, 3> trust = weno5_trust(d, epsilon);
    const V left = trust[0];
    const V middle = ratio<V>(6) * trust[1];
    const V right = ratio<V>(3) * trust[2];
    return (left * (ratio<V>(5) * d[1] - ratio<V>(2) * d[0]) +
            middle * (d[1] + ratio<V>(2) * d[2]) + right * (ratio<V>(4) * d[2] - d[3])) /
           (ratio<V>(6) * (left + middle + right));
  }
};

/// Interpolation from point values at the middle cell's right edge, XuShu (2.1) to (2.5).
struct Weno5Interpolation {
  template <class V>
  static V increment(const Vec<V, 4>& d, const V& epsilon) {
    const Vec<V, 3> trust = weno5_trust(d, epsilon);
    const V left = trust[0];
    const V middle = ratio<V>(10) * trust[1];
    const V right = ratio<V>(5) * trust[2];
    return (left * (ratio<V>(7) * d[1] - ratio<V>(3) * d[0]) +
            middle * (d[1] + ratio<V>(3) * d[2]) + right * (ratio<V>(5) * d[2] - d[3])) /
           (ratio<V>(8) * (left + middle + right));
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
    left[k] = Weno::increment(Vec<V, 4>{d[0][k], d[1][k], d[2][k], d[3][k]}, epsilon);
    right[k] = -Weno::increment(Vec<V, 4>{d[4][k], d[3][k], d[2][k], d[1][k]}, epsilon);
  }
  return std::array{waves.from_waves(left), waves.from_waves(right)};
}

}  // namespace weir::detail
