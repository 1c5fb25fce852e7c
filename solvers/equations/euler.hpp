// The Euler equations of a polytropic gas in a potential phi, for the density rho, the momentum
// m = rho u and the energy E = p / (gamma - 1) + rho u² / 2:
//
//     rho_t + m_x           = 0
//     m_t   + (m u + p)_x   = -rho phi_x
//     E_t   + ((E + p) u)_x = -m phi_x
//
// A flow is steady where m, the entropy s = p / rho^gamma and Q = (E + p) / rho + phi are constant.
// XuShu: Xu and Shu, A high-order well-balanced A-WENO method, Section 3.2.
#pragma once

#include "solvers/equations/density_from_energy.hpp"
#include "solvers/equations/equations_type.hpp"
#include "solvers/equations/nearby_flow.hpp"

namespace weir::detail {

template <class V>
V gas_pressure(const V& gamma_less_one, const V& energy, const V& kinetic_energy) {
  return gamma_less_one * (energy - kinetic_energy);
}

/// The unknowns are (rho, m, E), and the waves are ordered u - c, u + c, u.
template <Lane LaneType>
class Euler {
 public:
  using V = LaneType;
  using Real = RealOf<V>;
  static constexpr Equations kEquations = Equations::euler_gravity;
  static constexpr int kDimensions = 1;
  static constexpr int kSize = 3;
  using Vector = Vec<V, 3>;

  static constexpr bool kProjectsSingly = false;
  using Point = PointValues<V, 3>;  ///< whose parameter vector is sqrt(rho) (1, u, (E + p) / rho)

  class Waves {
   public:
    /// From (c, u, (E + p) / rho).
    Waves(const Vector& mean, const V& gamma_less_one)
        : u_(mean[1]),
          enthalpy_(mean[2]),
          c_(mean[0]),
          inverse_c_(ratio<V>(1) / c_),
          gamma_less_one_over_c2_(gamma_less_one * square(inverse_c_)) {}

    static V gain(int /*k*/) { return ratio<V>(1); }

    Vector to_waves(const Vector& d) const {
      const V half = ratio<V>(1, 2);
      const V sound =
          gamma_less_one_over_c2_ * (d[2] - u_ * (d[1] - half * u_ * d[0]));  // dp / c^2
      const V motion = (d[1] - u_ * d[0]) * inverse_c_;
      return {half * (sound - motion), half * (sound + motion), d[0] - sound};
    }

    Vector from_waves(const Vector& w) const {
      const V sound = w[0] + w[1];
      const V motion = c_ * (w[1] - w[0]);
      return {sound + w[2], u_ * (sound + w[2]) + motion,
              enthalpy_ * sound + u_ * (motion + ratio<V>(1, 2) * u_ * w[2])};
    }

   private:
    V u_, enthalpy_, c_, inverse_c_, gamma_less_one_over_c2_;
  };

  explicit Euler(const Mesh<Real>& mesh)
      : gamma_(mesh.gamma()),
        gamma_less_one_(mesh.gamma() - Real(1)),
        map_(mesh.gamma()),
        nearby_(mesh.gamma()) {}

  Vector flux(const Vector& state) const {
    const V u = state[1] / state[0];
    return flux(state, u, pressure(state, u));
  }

  Point evaluate(const Vector& state) const {
    const V inverse = ratio<V>(1) / state[0];
    const V u = state[1] * inverse;
    const V p = pressure(state, u);
    const V c = sqrt(gamma_ * p * inverse);
    const V root = sqrt(state[0]);
    return {
        flux(state, u, p), {u - c, u + c, u}, {root, root * u, root * (state[2] + p) * inverse}};
  }

  Vector roe_mean(const Vector& left, const Vector& right) const {
    Vector mean = V(ratio<V>(1) / (left[0] + right[0])) * (left + right);
    mean[0] = sqrt(gamma_less_one_ * (mean[2] - ratio<V>(1, 2) * square(mean[1])));
    return mean;
  }

  Waves waves(const Vector& mean) const { return Waves(mean, gamma_less_one_); }

  Vector source(const Vector& state, const V& slope) const {
    return {ratio<V>(0), -state[0] * slope, -state[1] * slope};
  }

  /// (s, m, Q), XuShu (3.7).
  Vector to_equilibrium(const Vector& state, const V& phi) const {
    const V inverse = ratio<V>(1) / state[0];
    const V u = state[1] * inverse;
    const V p_over_rho = pressure(state, u) * inverse;
    return {p_over_rho * map_.coldness(state[0]), state[1],
            (V(map_.enthalpy_factor()) * p_over_rho + phi) + ratio<V>(1, 2) * u * u};
  }

  template <Lane W>
  SteadyPoint<W, 3> from_equilibrium(const Vec<W, 3>& v, const W& phi,
                                     const MaskOf<W>& supersonic) const {
    const Gas<W> gas = map_.solve(v[0], v[1], v[2], phi, supersonic);
    const W motion = v[1] * gas.u;
    const W energy = W(map_.enthalpy_factor() - Real(1)) * gas.p + ratio<W>(1, 2) * motion;
    return {{{gas.rho, v[1], energy}, {v[1], motion + gas.p, v[1] * (v[2] - phi)}},
            map_.may_exceed(gas, ratio<Real>(47, 50))};
  }

  template <class Fall>
  void follow(const Vector& v, const V& phi, const MaskOf<V>& supersonic, const Fall& fall,
              NearbyFlow<V>& flow) const {
    const Gas<V> gas = map_.solve(v[0], v[1], v[2], phi, supersonic);
    const NodeFlow<V> node{gas.rho, gamma_ * gas.p / gas.rho, gas.u};
    map_.template with_growth<V>(
        [&](const auto& density) { nearby_.follow(node, fall, density, flow); });
  }

  V criticality(const Vector& v, const V& phi) const {
    return map_.criticality(v[0], v[1], V(v[2] - phi));
  }

  MaskOf<V> is_near_critical(const Vector& v, const V& phi) const {
    return map_.criticality(v[0], v[1], ratio<V>(99, 100) * (v[2] - phi)) > ratio<V>(1);
  }

  /// Whether an interpolated entropy or enthalpy is more than twice, or less than half, its node's.
  /// The node's enthalpy may be its own, or what a steady flow would make of it at the edge.
  MaskOf<V> strays(const Vector& v, const V& phi, const Vector& node, const V& node_phi) const {
    const auto is_far = [](const V& a, const V& b) { return a > b + b || b > a + a; };
    const V enthalpy = v[2] - phi;
    return is_far(v[0], node[0]) ||
           (is_far(enthalpy, V(node[2] - phi)) && is_far(enthalpy, V(node[2] - node_phi)));
  }

  /// What takes the place of such values. Gas that is too cold to rise to the edge keeps its
  /// enthalpy.
  Vector at_edge(const V& phi, const Vector& node, const V& node_phi) const {
    return {node[0], node[1], select(node[2] > phi, node[2], V(node[2] + (phi - node_phi)))};
  }

  class EquilibriumWaves {
   public:
    EquilibriumWaves(const V& rho, const V& u, const V& c, const V& entropy, const V& gamma)
        : u_(u),
          c_over_rho_(c / rho),
          rho_over_c_(rho / c),
          ds_drho_(-gamma * entropy / rho),
          drho_ds_(ratio<V>(1) / ds_drho_),
          dq_drho_(c * c_over_rho_ / (ratio<V>(1) - gamma)) {}

    Vector to_waves(const Vector& d) const {
      const V entropic = d[0] * drho_ds_;
      const V m = ratio<V>(1, 2) * (d[1] - u_ * entropic);
      const V energy = ratio<V>(1, 2) * rho_over_c_ * (d[2] - dq_drho_ * entropic);
      return {m - energy, m + energy, entropic};
    }

    Vector from_waves(const Vector& w) const {
      return {ds_drho_ * w[2], w[0] + w[1] + u_ * w[2],
              c_over_rho_ * (w[1] - w[0]) + dq_drho_ * w[2]};
    }

   private:
    V u_, c_over_rho_, rho_over_c_;
    V ds_drho_, drho_ds_, dq_drho_;  ///< at constant pressure and velocity
  };

  EquilibriumWaves equilibrium_waves(const Vector& state, const Vector& v, const V& u,
                                     const V& c) const {
    return EquilibriumWaves(state[0], u, c, v[0], gamma_);
  }

  /// A steady flow's energy flux is m (Q - phi), so the last term needs no ratio.
  ///
  /// Not in the paper: the work of the force's truncation error goes into heat, of which cold gas
  /// has little. Where that counts, and the gas is a tenth off the steady flow anyway, it gets its
  /// weight.
  Vector balanced_source(const Vector& state, const V& steady_density, const V& flux_slope,
                         const V& slope) const {
    const V force = state[0] / steady_density * flux_slope;
    const V weight = -state[0] * slope;
    const V motion = square(state[1]);
    const V heat = state[0] * state[2] - ratio<V>(1, 2) * motion;
    const MaskOf<V> is_spoilt =
        ratio<V>(10) * abs(steady_density - state[0]) > state[0] &&
        ratio<V>(100000) * abs(force - weight) * motion > abs(weight) * heat;
    return {ratio<V>(0), select(is_spoilt, weight, force), -state[1] * slope};
  }

 private:
  V pressure(const Vector& state, const V& u) const {
    return gas_pressure<V>(gamma_less_one_, state[2], ratio<V>(1, 2) * state[1] * u);
  }

  static Vector flux(const Vector& state, const V& u, const V& p) {
    return {state[1], state[1] * u + p, (state[2] + p) * u};
  }

  V gamma_;
  V gamma_less_one_;
  DensityMap<Real> map_;
  NearbyFlows<Real> nearby_;
};

}  // namespace weir::detail
