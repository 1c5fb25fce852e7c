// Ninth-order WENO reconstruction from cell averages, with Jiang and Shu's weights.
#pragma once

#include "solvers/numbers/vec.hpp"

namespace weir::detail {

struct Weno9 {
  static constexpr int kRadius = 5;

  /// From the eight differences between nine averages, the increment to the middle one at its
  /// right edge.
  template <class V>
  static V increment(const Vec<V, 8>& d, const V& epsilon) {
    Vec<V, 5> candidates;
    Vec<V, 5> beta;  // with epsilon added
#pragma GCC unroll 5
    for (int k = 0; k < 5; ++k) {
      const Vec<V, 4> a = modes<V>({d[k], d[k + 1], d[k + 2], d[k + 3]}, 2 - k);
      candidates[k] = dot(a, {ratio<V>(1, 2), ratio<V>(1, 6), ratio<V>(1, 20), ratio<V>(1, 70)});
      // The integrals of the squared derivatives, as a sum of squares.
      beta[k] = epsilon + square(V(a[0] + ratio<V>(1, 10) * a[2])) +
                ratio<V>(13, 3) * square(V(a[1] + ratio<V>(123, 455) * a[3])) +
                ratio<V>(781, 20) * square(a[2]) + ratio<V>(1421461, 2275) * square(a[3]);
    }
    V least = beta[0];
    for (int k = 1; k < 5; ++k) least = smaller(least, beta[k]);
    constexpr std::array kGamma{1, 20, 60, 40, 5};
    const auto alpha = Vec<V, 5>::generate(
        [&](int k) { return ratio<V>(kGamma[k]) * square(V(least / beta[k])); });
    return dot(alpha, candidates) / (alpha[0] + alpha[1] + alpha[2] + alpha[3] + alpha[4]);
  }

  /// As `Weno5::damping`.
  template <int Side, class V>
  static V damping(const Vec<V, 8>& d, const V& epsilon) {
    const auto along = Vec<V, 8>::generate([&](int k) { return d[Side > 0 ? k : 7 - k]; });
    return ratio<V>(6) * along[4] + (along[3] - along[5]) -
           ratio<V>(12) * increment(along, epsilon);
  }

 private:
  // The quartic with five given averages, in the monic Legendre polynomials of degree 1 to 4 on
  // the cell that lies `shift` places right of their middle.
  template <class V>
  static Vec<V, 4> modes(const Vec<V, 4>& d, int shift) {
    const V second = d[2] - d[1];
    const V cubic = ratio<V>(1, 12) * ((d[3] - d[2]) - (d[1] - d[0]));
    const V quartic = ratio<V>(1, 24) * ((d[3] - d[0]) - ratio<V>(3) * second);
    const V linear = ratio<V>(1, 2) * (d[1] + d[2]) - ratio<V>(5, 4) * cubic;
    const V quadratic = ratio<V>(1, 2) * second - ratio<V>(3, 2) * quartic;
    const int s = shift;
    return {linear + ratio<V>(2 * s) * quadratic + ratio<V>(60 * s * s + 3, 20) * cubic +
                ratio<V>(20 * s * s * s + 3 * s, 5) * quartic,
            quadratic + ratio<V>(3 * s) * cubic + ratio<V>(84 * s * s + 3, 14) * quartic,
            cubic + ratio<V>(4 * s) * quartic, quartic};
  }
};

}  // namespace weir::detail
