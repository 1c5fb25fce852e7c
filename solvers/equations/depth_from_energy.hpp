// The map between the conserved variables of shallow water, (h, m), and its equilibrium
// variables: the discharge m and the head H = E / g = h + m^2 / (2 g h^2) + b.
//
// The head above the bottom, e = H - b, gives the depth h = y e as a root of
//
//     y^3 - y^2 + a = 0,    a = m^2 / (2 g e^3),
//
// which has no units. Its positive roots meet at the critical point, a = 4/27, where Newton's
// method stalls. Both follow instead from z^2 (1 + z) = s^2, whose root z(s) is smooth on all of
// the range needed: the subcritical root is 2/3 + z(sqrt(4/27 - a)), and -z(sqrt(a)) is the
// cubic's negative root, which leaves a quadratic for the supercritical one. So every lane does
// the same fixed work, and needs no first guess.
#pragma once

#include <type_traits>

#include "solvers/numbers/cube_root.hpp"
#include "solvers/numbers/lanes.hpp"

namespace weir::detail {

/// z / s to 6e-9, from its Chebyshev interpolant on 0 <= s^2 <= 4/27. Only a starting value.
template <class V>
V reduced_root_estimate(const V& s) {
  const auto c = [](double value) { return V(static_cast<RealOf<V>>(value)); };
  const V s2 = s * s;
  const V s4 = s2 * s2;
  const V low = (c(0.999999995) - c(0.499997791) * s) + s2 * (c(0.624842948) - c(0.995599447) * s);
  const V high = (c(1.740921542) - c(2.954907263) * s) + s2 * (c(4.145753748) - c(3.913795844) * s);
  return low + s4 * (high + c(1.759401952) * s4);
}

/// It starts from the root in double.
template <class V>
[[gnu::pure]] V software_reduced_root(const V& s);

/// The root z >= 0 of z^2 (1 + z) = s^2, for 0 <= s^2 <= 4/27.
template <class V>
V reduced_root(const V& s) {
  using Real = RealOf<V>;
  if constexpr (std::is_same_v<Real, float>) {
    return s * reduced_root_estimate(s);
  } else if constexpr (std::is_same_v<Real, double>) {
    const V one = ratio<V>(1);
    const V r = reduced_root_estimate(s);
    const V z = s * r;
    return z - s * ((r * r * (one + z) - one) / (r * (ratio<V>(2) + ratio<V>(3) * z)));
  } else {
    return software_reduced_root(s);
  }
}

/// A head counts as critical within so many roundings. With 3, a flow on a level crest leaves the
/// margin. With 16, the margin takes in the neighbours of a flat crest in single precision.
inline constexpr int kCriticalRoundings = 6;

/// Its functions take any lanes of `Real`.
template <class Real>
class DepthMap {
 public:
  explicit DepthMap(const Real& gravity, int roundings = kCriticalRoundings)
      : half_over_g_(Real(1) / (gravity + gravity)),
        margin_(epsilon<Real>() * Real(4 * roundings) / Real(9)) {}

  /// u^2 / (2 g).
  template <class V>
  V velocity_head(const V& u) const {
    return V(half_over_g_) * (u * u);
  }

  template <class V>
  V head(const V& h, const V& u, const V& b) const {
    return (h + b) + velocity_head(u);
  }

  template <class V>
  V froude_squared(const V& u, const V& inverse_h) const {
    return ratio<V>(2) * velocity_head(u) * inverse_h;
  }

  /// Fr > 1.
  template <class V>
  MaskOf<V> is_supercritical(const V& h, const V& u) const {
    return ratio<V>(2) * velocity_head(u) > h;
  }

  /// NXS07 (2.10).
  template <class V>
  V critical_depth(const V& m) const {
    return cube_root(ratio<V>(2) * velocity_head(m));
  }

  /// Whether a head is critical to round-off, or too low to carry the discharge.
  template <class V>
  MaskOf<V> is_critical(const V& m, const V& head, const V& b) const {
    return normalise(m, head, b).critical;
  }

  /// The depth on the given branch, or the critical depth where `is_critical`: just above the
  /// critical head, the root would turn round-off into errors of the size of its square root.
  template <class V>
  V depth(const V& m, const V& head, const V& b, const MaskOf<V>& supercritical) const {
    return solve(m, head, b, supercritical).h;
  }

  template <class V>
  struct Water {
    V h;
    MaskOf<V> may_choke;  ///< wherever the criticality is above 0.9
  };

  template <class V>
  Water<V> solve(const V& m, const V& head, const V& b, const MaskOf<V>& supercritical) const {
    const auto [e, a, critical] = normalise(m, head, b);
    const V h = share_of_head(a, supercritical) * e;
    return {any(critical) ? select(critical, critical_depth(m), h) : h,
            critical || a > ratio<V>(2, 15)};
  }

  /// 1 at the critical point, and more where the flow cannot pass.
  template <class V>
  V criticality(const V& m, const V& head, const V& b) const {
    const auto [e, a, critical] = normalise(m, head, b);
    return select(e > ratio<V>(0), V(ratio<V>(27, 4) * a), ratio<V>(2));
  }

  /// The size of the change of depth, as critical flow goes down this fall on the given branch.
  template <class V>
  V change_from_critical(const V& m, const V& fall, const MaskOf<V>& supercritical) const {
    const V cubed = larger(V(ratio<V>(2) * velocity_head(m)), V(std::numeric_limits<Real>::min()));
    const V inverse = inverse_cube_root(cubed);
    const V e = ratio<V>(3, 2) + fall * inverse;  // in critical depths
    const V y = share_of_head(V(ratio<V>(4, 27) * cube(V(ratio<V>(3, 2) / e))), supercritical);
    return abs(y * e - ratio<V>(1)) * (cubed * inverse) * inverse;
  }

 private:
  template <class V>
  static V share_of_head(const V& a, const MaskOf<V>& supercritical) {
    const V z = reduced_root(sqrt(abs(select(supercritical, a, V(ratio<V>(4, 27) - a)))));
    V y = ratio<V>(2, 3) + z;
    if (any(supercritical)) {
      const V sum = ratio<V>(1) + z;  // of the positive roots, whose product is z times as large
      const V gap = sqrt(sum * larger(V(ratio<V>(1) - ratio<V>(3) * z), ratio<V>(0)));
      y = select(supercritical, V(ratio<V>(2) * z * sum / (sum + gap)), y);
    }
    return y;
  }

  template <class V>
  struct Normalised {
    V e;
    V a;  ///< of no use where critical
    MaskOf<V> critical;
  };

  template <class V>
  Normalised<V> normalise(const V& m, const V& head, const V& b) const {
    const V e = head - b;
    const V inverse = ratio<V>(1) / e;
    const V a = velocity_head(m * inverse) * inverse;
    const V noise = V(margin_) * (ratio<V>(1) + abs(b) * inverse);
    const MaskOf<V> critical = (e <= ratio<V>(0)) || (a + noise >= ratio<V>(4, 27));
    return {e, a, critical};
  }

  Real half_over_g_;
  Real margin_;  ///< by which those roundings of e change a, near 4/27
};

}  // namespace weir::detail
