// The shallow water equations, for the depth h and the velocity (u, v) over a bottom b:
//
//     h_t    + (hu)_x             + (hv)_y             = 0
//     (hu)_t + (hu² + g h² / 2)_x + (huv)_y            = -g h b_x
//     (hv)_t + (huv)_x            + (hv² + g h² / 2)_y = -g h b_y
//
// Along x a flow is steady where the discharge m = hu and the head u² / (2 g) + h + b are
// constant. The kernels see one grid line at a time, with x along it.
#pragma once

#include "solvers/equations/depth_series.hpp"
#include "solvers/equations/equations_type.hpp"
#include "solvers/equations/nearby_flow.hpp"

namespace weir::detail {

/// The unknowns are the depth, the discharge along the line and, in two dimensions, the
/// discharge across it. The waves are ordered u - c, u + c, u.
template <Lane LaneType, int Dimensions>
class ShallowWater {
 public:
  using V = LaneType;
  using Real = RealOf<V>;
  static constexpr Equations kEquations = Equations::shallow_water;
  static constexpr int kDimensions = Dimensions;
  static constexpr int kSize = Dimensions + 1;
  using Vector = Vec<V, kSize>;

  static constexpr bool kProjectsSingly = true;
  using Point = PointValues<V, kSize>;  ///< whose parameter vector is sqrt(h) (1, u, v)

  class Waves {
   public:
    /// From (c, u, v).
    explicit Waves(const Vector& mean)
        : slow_(mean[1] - mean[0]),
          fast_(mean[1] + mean[0]),
          gain_(mean[0] + mean[0]),
          inverse_gain_(ratio<V>(1) / gain_),
          v_(mean[kSize - 1]) {}

    Vector to_waves(const Vector& d) const {
      Vector w;
      w[0] = fast_ * d[0] - d[1];
      w[1] = d[1] - slow_ * d[0];
      if constexpr (kSize == 3) w[2] = d[2] - v_ * d[0];
      return w;
    }

    Vector from_waves(const Vector& w) const {
      Vector d;
      d[0] = (w[0] + w[1]) * inverse_gain_;
      d[1] = (slow_ * w[0] + fast_ * w[1]) * inverse_gain_;
      if constexpr (kSize == 3) d[2] = v_ * d[0] + w[2];
      return d;
    }

    V gain(int k) const { return k < 2 ? gain_ : ratio<V>(1); }
    V speed(int k) const {
      return k == 0 ? slow_ : k == 1 ? fast_ : V(ratio<V>(1, 2) * (slow_ + fast_));
    }

    /// The parts of a vector (0, 1) that gravity wave k carries back to each component.
    V mass_share(int k) const { return k == 0 ? V(-inverse_gain_) : inverse_gain_; }
    V momentum_share(int k) const { return (k == 0 ? V(-slow_) : fast_) * inverse_gain_; }

   private:
    V slow_, fast_, gain_, inverse_gain_, v_;
  };

  explicit ShallowWater(const Mesh<Real>& mesh)
      : g_(mesh.gravity()),
        half_g_(mesh.gravity() / Real(2)),
        root_g_(sqrt(mesh.gravity())),
        gravity_(mesh.gravity()),
        map_(mesh.gravity()) {}

  const V& g() const { return g_; }
  V pressure(const V& h) const { return half_g_ * h * h; }

  /// With the velocity along the line given, since callers have it.
  Vector flux(const Vector& state, const V& u) const {
    Vector f;
    f[0] = state[1];
    f[1] = state[1] * u + pressure(state[0]);
    if constexpr (kSize == 3) f[2] = state[2] * u;
    return f;
  }

  Vector flux(const Vector& state) const { return flux(state, state[1] / state[0]); }

  Point evaluate(const Vector& state) const { return evaluate(state, state[1] / state[0]); }

  Point evaluate(const Vector& state, const V& u) const {
    const V root_h = sqrt(state[0]);
    const V c = root_g_ * root_h;
    Point point;
    point.flux = flux(state, u);
    point.speeds[0] = u - c;
    point.speeds[1] = u + c;
    point.roe[0] = root_h;
    point.roe[1] = root_h * u;
    if constexpr (kSize == 3) {
      point.speeds[2] = u;
      point.roe[2] = state[2] / root_h;
    }
    return point;
  }

  /// Roe's average of two points, from their `Point::roe`, in the form that `waves` takes.
  Vector roe_mean(const Vector& left, const Vector& right) const {
    Vector mean = V(ratio<V>(1) / (left[0] + right[0])) * (left + right);
    mean[0] = sqrt(half_g_ * (square(left[0]) + square(right[0])));
    return mean;
  }

  Waves waves(const Vector& mean) const { return Waves(mean); }

  Vector source(const Vector& state, const V& slope) const {
    return Vector::generate([&](int k) { return k == 1 ? -g_ * state[0] * slope : ratio<V>(0); });
  }

  // The rest makes these `EquilibriumEquations`, in one dimension.
  // XuShu: Xu and Shu, A high-order well-balanced A-WENO method, Section 3.1.

  /// The variables that are constant in a steady flow: m and the head Q / g, XuShu (3.2).
  Vector to_equilibrium(const Vector& state, const V& b) const {
    return {state[1], map_.head(state[0], state[1] / state[0], b)};
  }

  template <Lane W>
  SteadyPoint<W, 2> from_equilibrium(const Vec<W, 2>& v, const W& b,
                                     const MaskOf<W>& supercritical) const {
    const auto [h, may_choke] = map_.solve(v[0], v[1], b, supercritical);
    const W momentum_flux = v[0] * (v[0] / h) + W(gravity_ / Real(2)) * h * h;
    return {{{h, v[0]}, {v[0], momentum_flux}}, may_choke};
  }

  /// For speed in float and double: the flow where the bottom is lower by each `fall(k)`.
  template <class Fall>
  void follow(const Vector& v, const V& b, const MaskOf<V>& supercritical, const Fall& fall,
              NearbyFlow<V>& flow) const {
    const V h = map_.depth(v[0], v[1], b, supercritical);
    NearbyFlows<Real>(2).follow(
        NodeFlow<V>{h, g_ * h, v[0] / h}, [&](int k) { return g_ * fall(k); },
        [](const V& z) { return ratio<V>(1) + z; }, flow);
  }

  V criticality(const Vector& v, const V& b) const { return map_.criticality(v[0], v[1], b); }

  MaskOf<V> is_near_critical(const Vector& v, const V& b) const {
    return criticality(v, b) > cube(ratio<V>(99, 100));
  }

  /// The waves in the equilibrium variables, K of XuShu (2.10). The factors u - c and u + c are
  /// divided out of its columns, since they vanish at a critical point.
  class EquilibriumWaves {
   public:
    explicit EquilibriumWaves(const V& c)
        : half_c_(ratio<V>(1, 2) * c), inverse_c_(ratio<V>(1) / c) {}

    Vector to_waves(const Vector& d) const {
      return {ratio<V>(1, 2) * d[0] - half_c_ * d[1], ratio<V>(1, 2) * d[0] + half_c_ * d[1]};
    }
    Vector from_waves(const Vector& w) const { return {w[0] + w[1], inverse_c_ * (w[1] - w[0])}; }

   private:
    V half_c_, inverse_c_;
  };

  EquilibriumWaves equilibrium_waves(const Vector& /*state*/, const Vector& /*v*/, const V& /*u*/,
                                     const V& c) const {
    return EquilibriumWaves(c);
  }

  /// Optional, for speed. `h` is a flow's depth at a stencil's highest point, `fall` leads
  /// from there to the middle node, and `powers` are the stencil's differences of the powers of
  /// the fall, all in units of `relief`. Returns where the result is exact.
  MaskOf<V> expand(const V& h, const V& u, const V& relief, const V& fall,
                   const Vec<V, DepthSeries<V>::kTerms>& powers, SteadyStencil<V>& result) const {
    const DepthSeries<V> series(map_, h, u, relief);
    if (!any(series.is_exact())) return series.is_exact();
    result = {series.depth(fall), g_ * series.flux_difference(powers)};
    return series.is_exact();
  }

  /// The slope is cancelled from the ratio of the sources, which would be 0 / 0 on a crest.
  Vector balanced_source(const Vector& state, const V& steady_depth, const V& flux_slope,
                         const V& /*slope*/) const {
    return {ratio<V>(0), state[0] / steady_depth * flux_slope};
  }

 private:
  V g_, half_g_, root_g_;
  Real gravity_;
  DepthMap<Real> map_;
};

template <class V>
using ShallowWater1D = ShallowWater<V, 1>;
template <class V>
using ShallowWater2D = ShallowWater<V, 2>;

}  // namespace weir::detail
