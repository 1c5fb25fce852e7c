// Fifth-order WENO values inside a cell, from cell averages. Like all of weno5.hpp, they are
// increments to the middle cell's average.
#pragma once

#include "solvers/reconstruction/weno5.hpp"

namespace weir::detail {

/// At the cell's centre. The linear weights there, (-9/80, 49/40, -9/80), are split into a
/// positive and a negative set (Shi, Hu and Shu 2002, as NXS07 cites them).
template <class V>
V weno5_centre(const Vec<V, 4>& d, const V& epsilon) {
  const Vec<V, 3> smoothness = weno5_smoothness(d, epsilon);
  const V outer = ratio<V>(9) * (smoothness[0] + smoothness[2]);
  const V outer_curvature =
      ratio<V>(9) * (smoothness[0] * (d[1] - d[0]) + smoothness[2] * (d[3] - d[2]));
  const V middle = ratio<V>(49) * smoothness[1];
  const V middle_curvature = middle * (d[2] - d[1]);
  const V four = ratio<V>(4);
  const V positive = (outer_curvature + four * middle_curvature) / (outer + four * middle);
  const V negative = (outer_curvature + middle_curvature) / (outer + middle);
  return ratio<V>(67, 960) * negative - ratio<V>(107, 960) * positive;
}

/// At the two outer points of the three-point Gauss rule.
template <class V>
class Weno5Gauss {
 public:
  using Real = RealOf<V>;

  Weno5Gauss()
      : offset_(sqrt(Real(15)) / Real(20)),
        far_(Real(1008) - Real(71) * sqrt(Real(15))),
        near_(Real(1008) + Real(71) * sqrt(Real(15))) {}

  /// The left point, then the right.
  Vec<V, 2> operator()(const Vec<V, 4>& d, const V& epsilon) const {
    const Vec<V, 3> smoothness = weno5_smoothness(d, epsilon);
    const V three = ratio<V>(3);
    const Vec<V, 3> even = ratio<V>(1, 30) * Vec<V, 3>{d[1] - d[0], d[2] - d[1], d[3] - d[2]};
    const Vec<V, 3> odd =
        offset_ * Vec<V, 3>{three * d[1] - d[0], d[1] + d[2], three * d[2] - d[3]};
    const auto blend = [&](const V& left, const V& right, const Vec<V, 3>& candidates) {
      const Vec<V, 3> alpha{left * smoothness[0], ratio<V>(3224) * smoothness[1],
                            right * smoothness[2]};
      return V(dot(alpha, candidates) / (alpha[0] + alpha[1] + alpha[2]));
    };
    return {blend(near_, far_, even - odd), blend(far_, near_, even + odd)};
  }

  /// The middle point that keeps the cell's average.
  static V middle(const Vec<V, 2>& outer) { return ratio<V>(-5, 8) * (outer[0] + outer[1]); }

 private:
  V offset_;  ///< half that of the points
  V far_;
  V near_;
};

}  // namespace weir::detail
