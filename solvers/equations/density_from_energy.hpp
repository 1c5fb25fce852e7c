// The density of a polytropic gas from its equilibrium variables: the entropy s = p / rho^gamma,
// the momentum m and the energy Q = u^2 / 2 + gamma / (gamma - 1) s rho^(gamma - 1) + phi.
//
// With n = 2 / (gamma - 1), the enthalpy's share x of e = Q - phi is a root of
//
//     x^n (1 - x) = a,
//
// where a has no units. The two roots meet at the sonic point, x = n / (n + 1). They depend on
// nothing else, so in float and double a polynomial gives each. For the usual gases n is their
// whole number of degrees of freedom, which spares the powers too.
#pragma once

#include <algorithm>

#include "solvers/equations/isentropic_curves.hpp"
#include "solvers/numbers/elementary.hpp"
#include "solvers/numbers/rough.hpp"

namespace weir::detail {

template <class V>
struct Gas {
  V rho;
  V u;
  V p;
  V nearness;  ///< the criticality, or for supersonic flow its n-th root
};

/// Its functions take any lanes of `Real`.
template <class Real>
class DensityMap {
 public:
  explicit DensityMap(const Real& gamma)
      : n_(Real(2) / (gamma - Real(1))),
        whole_n_(static_cast<int>(std::lround(std::min(to_double(n_), 100.0)))) {
    if (abs(n_ - Real(whole_n_)) > Real(8) * epsilon<Real>() * n_ || whole_n_ > 16) whole_n_ = 0;
    if (whole_n_ > 0) n_ = Real(whole_n_);
    inverse_n_ = Real(1) / n_;
    enthalpy_factor_ = Real(1) + n_ / Real(2);
    inverse_enthalpy_factor_ = Real(1) / enthalpy_factor_;
    using Fine = std::conditional_t<std::is_floating_point_v<Real>, Quad, Real>;
    const Fine n(n_);
    sonic_a_ = static_cast<Real>(Fine(pow(Fine(n / (n + 1)), n) / (n + 1)));
    curves_ = &isentropic_curves<RoughOf<Real>>(to_double(n_));
    for (int k = 0; k < std::ssize(root_series_); ++k)
      root_series_[k] =
          (k == 0 ? Real(1) : root_series_[k - 1]) * (inverse_n_ + Real(k)) / Real(k + 1);
  }

  /// gamma / (gamma - 1).
  const Real& enthalpy_factor() const { return enthalpy_factor_; }

  /// rho^(1 - gamma), which is s rho / p.
  template <class V>
  V coldness(const V& rho) const {
    return square(inverse_root(rho));
  }

  /// How near the flow is to choking: 1 at the sonic point, and more where it cannot pass.
  template <class V>
  [[gnu::noinline]] V criticality(const V& s, const V& m, const V& e) const {
    const V rest = density_at(temperature_at_rest(s, e));
    return select(e > ratio<V>(0), V(load_of(m) / (e * square(rest))), ratio<V>(2));
  }

  /// It holds wherever the criticality is above `level`.
  template <class V>
  MaskOf<V> may_exceed(const Gas<V>& gas, const Real& level) const {
    return gas.nearness > V(Real(1) - (Real(1) - level) * larger(inverse_n_, Real(1)));
  }

  /// The least e that carries the momentum.
  Real least_energy(const Real& s, const Real& m) const {
    return enthalpy_factor_ * s * sonic_temperature(s, m) * (Real(1) + inverse_n_);
  }

  /// On the given branch, or the sonic state where the energy is within round-off of the least
  /// that carries the momentum, or below it.
  template <class V>
  Gas<V> solve(const V& s, const V& m, const V& energy, const V& phi,
               const MaskOf<V>& supersonic) const {
    const V e = energy - phi;
    const V theta = temperature_at_rest(s, e);
    Gas<V> gas{e, e, e, e};
    if (!all(supersonic)) gas = solve_subsonic(theta, m, e);
    if (any(supersonic)) gas = either(supersonic, solve_supersonic(theta, m, e), gas);
    const Real noise = Real(16) * (n_ + Real(1)) * epsilon<Real>();
    const V margin = select(supersonic, V(noise * inverse_n_), V(noise)) * (e + abs(phi));
    const MaskOf<V> sonic = e <= ratio<V>(0) || (ratio<V>(1) - gas.nearness) * e <= margin;
    return any(sonic) ? either(sonic, sonic_state(s, m), gas) : gas;
  }

  /// Calls `use` with a function that gives (1 + z)^(n/2) in float or double, or else NaN.
  template <class V, class Use>
  void with_growth(const Use& use) const {
    const V one = ratio<V>(1);
    if (whole_n_ == 3 || whole_n_ == 5) {
      return use([=, is_diatomic = whole_n_ == 5](const V& z) {
        const V y = one + z;
        return sqrt(y) * (is_diatomic ? V(y * y) : y);
      });
    }
    const V reach(curves_->growth.is_exact ? Real(kLargestGrowth) : Real(0));
    use([=, &curve = curves_->growth](const V& z) {
      return select(abs(z) < reach, V(one + z * curve(z)),
                    V(std::numeric_limits<Real>::quiet_NaN()));
    });
  }

 private:
  static constexpr int kMostIterations = 100;

  template <class V>
  static Gas<V> either(const MaskOf<V>& mask, const Gas<V>& yes, const Gas<V>& no) {
    return {select(mask, yes.rho, no.rho), select(mask, yes.u, no.u), select(mask, yes.p, no.p),
            select(mask, yes.nearness, no.nearness)};
  }

  template <class V>
  V temperature_at_rest(const V& s, const V& e) const {
    return e * (V(inverse_enthalpy_factor_) / s);
  }

  // The criticality, times e and the square of the density at rest.
  template <class V>
  V load_of(const V& m) const {
    return V(Real(1) / (sonic_a_ + sonic_a_)) * m * m;
  }

  template <class V>
  static V whole_power(const V& x, int exponent) {
    const V x2 = x * x;
    V product = exponent % 2 != 0 ? x : x2;
    for (int left = exponent - 2; left > 0; left -= 2) product *= x2;
    return product;
  }

  template <class V>
  V power(const V& x) const {
    return whole_n_ == 0 ? raised(x, V(n_)) : whole_power(x, whole_n_);
  }

  // theta^(n/2).
  template <class V>
  V density_at(const V& theta) const {
    return whole_n_ == 0 ? raised(theta, V(n_ / Real(2))) : V(sqrt(whole_power(theta, whole_n_)));
  }

  // x^(-1/n). For the usual gases, two corrections of fifth order follow a guess.
  template <class V>
  V inverse_root(const V& x) const {
    if constexpr (!kIsSoftware<V>) {
      if (whole_n_ > 0 && whole_n_ <= 7) return whole_inverse_root(x);
    }
    return raised(x, V(-inverse_n_));
  }

  template <class V>
  V whole_inverse_root(const V& x) const {
    V root = inverse_root_estimate(x, inverse_n_);
    for (int round = 0; round < 2; ++round) {
      const V lack = ratio<V>(1) - x * whole_power(root, whole_n_);
      const auto& c = root_series_;
      root +=
          (root * lack) * ((V(c[0]) + V(c[1]) * lack) + square(lack) * (V(c[2]) + V(c[3]) * lack));
    }
    return root;
  }

  template <class V>
  static V on_curve(const IsentropicCurve<RoughOf<Real>>& curve, const V& nearness) {
    return from_rough<V>(curve(sqrt(rough(V(ratio<V>(1) - nearness)))));
  }

  template <class V>
  Gas<V> solve_subsonic(const V& theta, const V& m, const V& e) const {
    const V one = ratio<V>(1);
    const V rest = density_at(theta);
    const V part = load_of(m) / (e * square(rest));
    V thinning = one - part * on_curve(curves_->subsonic, part);
    if (kIsSoftware<V> || !curves_->subsonic.is_exact)
      thinning = sqrt(refined(V(one - V(sonic_a_) * part / square(thinning)), part, false).power);
    const V rho = rest * thinning;
    const V u = m / rho;
    return {rho, u, V(inverse_enthalpy_factor_) * (rho * e - ratio<V>(1, 2) * m * u), part};
  }

  template <class V>
  Gas<V> solve_supersonic(const V& theta, const V& m, const V& e) const {
    const V q = inverse_root(V(e / load_of(m))) / theta;
    V x = q * on_curve(curves_->supersonic, q);
    if (kIsSoftware<V> || !curves_->supersonic.is_exact) x = refined(x, q, true).x;
    const V enthalpy = x * e;
    const V speed = sqrt(ratio<V>(2) * (e - enthalpy));
    const V rho = abs(m) / speed;
    return {rho, select(m < ratio<V>(0), V(-speed), speed),
            V(inverse_enthalpy_factor_) * rho * enthalpy, q};
  }

  template <class V>
  struct Root {
    V x;
    V power;  ///< x^n, over the criticality if the flow is supersonic
  };

  // By Newton's method. Near the sonic point a guess in double cannot tell the two roots apart, and
  // the parabola there does.
  template <class V>
  [[gnu::noinline]] Root<V> refined(V x, const V& nearness, bool is_supersonic) const {
    const V one = ratio<V>(1);
    const V n(n_);
    const V a = is_supersonic ? V(sonic_a_) : V(V(sonic_a_) * nearness);
    const V lack = is_supersonic ? V(n * (one - nearness)) : V(one - nearness);
    if (const MaskOf<V> is_near = lack < V(Real(1e-12)); any(is_near)) {
      const Real sonic_x = n_ / (n_ + Real(1));
      const V distance = sqrt(V(sonic_x + sonic_x) * lack) / (n + one);
      x = select(is_near, V(V(sonic_x) + (is_supersonic ? V(-distance) : distance)), x);
    }
    const auto power_of = [&] { return power(is_supersonic ? V(x / nearness) : x); };
    V xn = power_of();
    MaskOf<V> active = x > ratio<V>(0) && lack > V(epsilon<Real>());
    for (int iteration = 0; iteration < kMostIterations && any(active); ++iteration) {
      const V slope = n - (n + one) * x;  // of the left side's logarithm, times x (1 - x)
      const V step = select(active, V((a - xn * (one - x)) / (xn * slope)), ratio<V>(0));
      x += x * step;
      // After a small step, two terms give the new power.
      const V change = n * step;
      xn += xn * (change + ratio<V>(1, 2) * change * (change - step));
      const V size = abs(change) + abs(step);
      if (const MaskOf<V> is_far = cube(size) > V(epsilon<Real>()); any(is_far))
        xn = select(is_far, power_of(), xn);
      // The next step is about n^2 step^2 / slope, unless round-off has taken over.
      active = square(change) > V(epsilon<Real>()) * abs(slope) &&
               abs(step * slope) > V(2 * epsilon<Real>());
    }
    return {x, xn};
  }

  template <class V>
  V sonic_temperature(const V& s, const V& m) const {
    const V gamma = V(Real(1) + Real(2) / n_);
    return raised(V(m * m / (gamma * s)), V(Real(1) / (n_ + Real(1))));
  }

  template <class V>
  [[gnu::noinline]] Gas<V> sonic_state(const V& s, const V& m) const {
    const V theta = sonic_temperature(s, m);
    const V rho = density_at(theta);
    return {rho, m / rho, s * theta * rho, ratio<V>(1)};
  }

  Real n_;
  int whole_n_;  ///< zero unless n is a small whole number
  Real inverse_n_;
  Real enthalpy_factor_;
  Real inverse_enthalpy_factor_;
  Real sonic_a_;
  std::array<Real, 4> root_series_;  ///< of ((1 - z)^(-1/n) - 1) / z
  const IsentropicCurves<RoughOf<Real>>* curves_;
};

}  // namespace weir::detail
