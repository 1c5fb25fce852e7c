// A steady flow's momentum flux at the points around a node, with no root to find at any of them.
// It serves every polytropic gas, and shallow water as the gas with gamma = 2.
//
// Take the node's density and speed of sound as units, and M as its Mach number. Where the
// potential has fallen by f and the velocity has grown by the part v, the enthalpy has grown by the
// part
//
//     z = (gamma - 1) (f - M² (v + v²/2)),
//
// the density is R = (1 + z)^(1 / (gamma - 1)), and the flux is M² (1 + v) + R (1 + z) / gamma. The
// true v keeps the momentum: (1 + v) R = 1. The flux is stationary there, so half the digits of v
// give all of its own. A short series in f has those on most grids, and Newton's method on the
// rest.
#pragma once

#include "solvers/numbers/vec.hpp"

namespace weir::detail {

inline constexpr int kNearbyPoints = 8;

template <class V>
struct NearbyFlow {
  V mass;                         ///< at the node
  Vec<V, kNearbyPoints> changes;  ///< of the flux, from the node to each point
  MaskOf<V> holds;                ///< where these are right to round-off
};

template <class V>
struct NodeFlow {
  V mass;
  V sound_squared;
  V u;
};

template <class Real>
class NearbyFlows {
 public:
  explicit NearbyFlows(const Real& gamma)
      : gamma_less_one_(gamma - Real(1)), inverse_gamma_(Real(1) / gamma) {
    Real term(-1);
    for (int k = 0; k < 4; ++k) enthalpy_series_[k] = term *= -(gamma + Real(k)) / Real(k + 2);
  }

  /// `fall(k)` is that of the potential, and `density(z)` is R, or NaN where it cannot be given.
  template <class V, class Fall, class Density>
  void follow(const NodeFlow<V>& node, const Fall& fall, const Density& density,
              NearbyFlow<V>& flow) const {
    const V one = ratio<V>(1);
    const V unit = one / node.sound_squared;
    const V mach2 = square(node.u) * unit;
    const V gap = one / (mach2 - one);
    const Vec<V, 4> series = velocity_series(mach2, gap);
    std::array<V, kNearbyPoints> falls;
    std::array<V, kNearbyPoints> gains;
#pragma GCC unroll 1
    for (int k = 0; k < kNearbyPoints; ++k) {
      falls[k] = fall(k) * unit;
      const V t = falls[k] * gap;
      const V t2 = t * t;
      gains[k] = t + t2 * ((series[0] + series[1] * t) + t2 * (series[2] + series[3] * t));
    }

    // The flux is wrong by M² lack² / (2 slope). The slope must also have the sign of the node's.
    const V tolerance = V(epsilon<Real>() / 2) * select(gap > ratio<V>(0), V(-mach2), one);
    const V scale = node.mass * node.sound_squared;
    std::array<Vec<V, 2>, kNearbyPoints> lacks_and_slopes;
    for (int round = 0;; ++round) {
      flow.holds = one > ratio<V>(0);
#pragma GCC unroll 1
      for (int k = 0; k < kNearbyPoints; ++k) {
        const V& v = gains[k];
        const V motion = mach2 * v;
        const V z = V(gamma_less_one_) * (falls[k] - (motion + ratio<V>(1, 2) * motion * v));
        const V rho = density(z);
        const V heat = one + z;
        const V carried = rho + rho * v;
        flow.changes[k] = scale * (motion + V(inverse_gamma_) * ((rho - one) + rho * z));
        const V lack = (one - carried) * heat;  // both times 1 + z, which spares a division
        const V slope = rho * heat - carried * (mach2 + motion);
        lacks_and_slopes[k] = {lack, slope};
        flow.holds = flow.holds && mach2 * square(lack) < tolerance * (slope * heat);
      }
      if (all(flow.holds) || round == kMostSteps) break;
#pragma GCC unroll 1
      for (int k = 0; k < kNearbyPoints; ++k)
        gains[k] +=
            select(flow.holds, ratio<V>(0), V(lacks_and_slopes[k][0] / lacks_and_slopes[k][1]));
    }
    flow.mass = node.mass;
  }

 private:
  static constexpr int kMostSteps = 3;

  // The terms after the first of v, in powers of t = f / (M² - 1). They revert the series of t.
  template <class V>
  Vec<V, 4> velocity_series(const V& mach2, const V& gap) const {
    const V a = (V(enthalpy_series_[0]) + ratio<V>(1, 2) * mach2) * gap;
    const V b = V(enthalpy_series_[1]) * gap;
    const V c = V(enthalpy_series_[2]) * gap;
    const V d = V(enthalpy_series_[3]) * gap;
    const V a2 = a * a;
    return {-a, (a2 + a2) - b, ratio<V>(5) * a * (b - a2) - c,
            a2 * (ratio<V>(14) * a2 - ratio<V>(21) * b) +
                (ratio<V>(6) * a * c + ratio<V>(3) * b * b) - d};
  }

  Real gamma_less_one_;
  Real inverse_gamma_;
  std::array<Real, 4> enthalpy_series_;  ///< of z / (gamma - 1) in v, from the second power on
};

}  // namespace weir::detail
