// The density of a polytropic gas from its equilibrium variables: the entropy s = p / rho^gamma,
// the momentum m and the energy Q = u^2 / 2 + gamma / (gamma - 1) s rho^(gamma - 1) + phi.
//
// With n = 2 / (gamma - 1), the enthalpy's share x of e = Q - phi is a root of
//
//     x^n (1 - x) = a,
//
// where a has no units. The two roots meet at the sonic point, x = n / (n + 1). For the usual
// gases n is their whole number of degrees of freedom, and Newton's method needs no powers.
#pragma once

#include <algorithm>
#include <type_traits>
#include <utility>

#include "solvers/numbers/cube_root.hpp"
#include "solvers/numbers/elementary.hpp"
#include "solvers/numbers/lanes.hpp"

namespace weir::detail {

template <class V>
class DensityMap {
 public:
  using Real = RealOf<V>;
  using Mask = MaskOf<V>;

  explicit DensityMap(const Real& gamma)
      : n_(Real(2) / (gamma - Real(1))),
        whole_n_(static_cast<int>(std::lround(std::min(to_double(n_), 100.0)))) {
    if (abs(n_ - Real(whole_n_)) > Real(8) * epsilon<Real>() * n_ || whole_n_ > 16) whole_n_ = 0;
    if (whole_n_ > 0) n_ = Real(whole_n_);
    enthalpy_factor_ = V(Real(1) + n_ / Real(2));
    sonic_x_ = V(n_ / (n_ + Real(1)));
    inverse_sonic_a_ = V(Real(1) / Real(pow(n_ / (n_ + Real(1)), n_) / (n_ + Real(1))));
  }

  /// gamma / (gamma - 1).
  const V& enthalpy_factor() const { return enthalpy_factor_; }

  /// rho^(gamma - 1), which is p / (s rho).
  V temperature(const V& rho) const {
    return whole_n_ == 3 ? square(cube_root(rho)) : raised(rho, V(Real(2) / n_));
  }

  /// How near the flow is to choking: 1 at the sonic point, and more where it cannot pass.
  V criticality(const V& s, const V& m, const V& e) const {
    const V a = ratio<V>(1, 2) * m * m / (e * power(V(e / (enthalpy_factor_ * s))));
    return select(e > ratio<V>(0), V(a * inverse_sonic_a_), ratio<V>(2));
  }

  /// The least e that carries the momentum.
  V least_energy(const V& s, const V& m) const {
    return enthalpy_factor_ * s * sonic_temperature(s, m) / sonic_x_;
  }

  struct Gas {
    V rho;
    V p;
  };

  /// On the given branch, or the sonic state where the energy is within round-off of the least
  /// that carries the momentum, or below it.
  Gas solve(const V& s, const V& m, const V& energy, const V& phi, const Mask& supersonic) const {
    const V e = energy - phi;
    const V part = criticality(s, m, e);
    const V noise = V(Real(16) * (n_ + Real(1)) * epsilon<Real>()) * (ratio<V>(1) + abs(phi / e));
    const Mask sonic = e <= ratio<V>(0) || part + noise >= ratio<V>(1);
    V theta = root(select(sonic, ratio<V>(1, 2), part), supersonic) * e / (enthalpy_factor_ * s);
    if (any(sonic)) theta = select(sonic, sonic_temperature(s, m), theta);
    const V rho = sqrt(power(theta));
    return {rho, s * theta * rho};
  }

  /// The share x for a `criticality` below 1.
  V root(const V& part, const Mask& supersonic) const {
    const V one = ratio<V>(1);
    const V a = part / inverse_sonic_a_;
    V x = first_guess(part, supersonic);
    Mask active = x > ratio<V>(0);
    for (int iteration = 0; iteration < kMostIterations && any(active); ++iteration) {
      const V xn = power(x);
      const V slope = V(n_) - V(n_ + Real(1)) * x;  // of the left side's logarithm, times x (1 - x)
      const V step = (a - xn * (one - x)) / (xn * slope);
      x = select(active, V(x + x * step), x);
      // The next step is about n^2 step^2 / slope, unless round-off has taken over.
      const V size = abs(step);
      active = active && square(V(V(n_) * size)) > V(epsilon<Real>()) * abs(slope) &&
               size * abs(slope) > V(2 * epsilon<Real>());
    }
    return x;
  }

 private:
  static constexpr int kMostIterations = 100;

  V sonic_temperature(const V& s, const V& m) const {
    const V gamma = V(Real(1) + Real(2) / n_);
    return raised(V(m * m / (gamma * s)), V(Real(1) / (n_ + Real(1))));
  }

  V power(const V& x) const {
    if (whole_n_ == 0) return raised(x, V(n_));
    V product = x;
    for (int k = 1; k < whole_n_; ++k) product *= x;
    return product;
  }

  // Software arithmetic starts from the root in double, where that can tell the two roots apart.
  V first_guess(const V& part, const Mask& supersonic) const {
    if constexpr (std::is_floating_point_v<Real>) {
      return estimate(part, supersonic);
    } else {
      const Mask is_clear = part < ratio<V>(999'999'999, 1'000'000'000);
      const V rough = lane_by_lane(
          select(is_clear, part, ratio<V>(1, 2)), select(supersonic, ratio<V>(1), ratio<V>(0)),
          [n = to_double(n_)](const Real& own, const Real& branch) {
            thread_local std::pair<double, DensityMap<double>> map(0, DensityMap<double>(2));
            if (map.first != n) map = {n, DensityMap<double>(1 + 2 / n)};
            return Real(map.second.root(to_double(own), branch > Real(0)));
          });
      return all(is_clear) ? rough : select(is_clear, rough, estimate(part, supersonic));
    }
  }

  // Right at rest and at the sonic point, and near enough between.
  V estimate(const V& part, const Mask& supersonic) const {
    const V one = ratio<V>(1);
    const V distance = sqrt(one - part);
    V x = sonic_x_ + (one - sonic_x_) * distance;
    if (any(supersonic)) {
      const V base = part / (one + distance);
      x = select(supersonic,
                 V(sonic_x_ * (whole_n_ == 3 ? cube_root(base) : raised(base, V(Real(1) / n_)))),
                 x);
    }
    return x;
  }

  Real n_;
  int whole_n_;  ///< zero unless n is a small whole number
  V enthalpy_factor_;
  V sonic_x_;
  V inverse_sonic_a_;
};

}  // namespace weir::detail
