#include "references/exact/gas_riemann.hpp"

#include "references/exact/first_root.hpp"
#include "references/formula/evaluator.hpp"

namespace weir::detail {
namespace {

// The wave that runs into the gas on the left. The right one is its mirror image.
template <class Real>
class GasWave {
 public:
  GasWave(const Real& gamma, const StateFormulas& state, const Real& sign)
      : gamma_(gamma),
        rho_(constant_value<Real>(state[0])),
        u_(sign * constant_value<Real>(state[1])),
        p_(constant_value<Real>(state[2])) {
    if (rho_ < Real(0)) state[0].fail("the density is negative");
    if (is_vacuum() ? p_ != Real(0) : p_ <= Real(0))
      state[2].fail("the pressure must be positive, or zero in a vacuum");
    if (!is_vacuum()) c_ = sqrt(gamma_ * p_ / rho_);
  }

  bool is_vacuum() const { return rho_ == Real(0); }

  /// A pressure that surely stops it.
  Real ceiling() const { return Real(4) * (p_ + gamma_ * rho_ * u_ * u_); }

  /// The velocity behind a rarefaction or a shock that leaves the pressure p.
  Real velocity_at(const Real& p) const {
    return p > p_ ? Real(u_ - (p - p_) / mass_flux(p))
                  : Real(u_ + Real(2) * (c_ - sound_at(p)) / (gamma_ - Real(1)));
  }

  /// The density, the velocity and the pressure on a ray.
  State<Real> at(const Real& speed, const Real& p) const {
    if (is_vacuum()) return {};
    const Real u = velocity_at(p);
    if (p > p_) {
      if (speed < u_ - mass_flux(p) / rho_) return ahead();
      const Real mu = (gamma_ - Real(1)) / (gamma_ + Real(1));
      return {rho_ * (p + mu * p_) / (mu * p + p_), u, p};
    }
    if (speed <= u_ - c_) return ahead();
    const Real c = std::max<Real>(
        (Real(2) * c_ + (gamma_ - Real(1)) * (u_ - speed)) / (gamma_ + Real(1)), sound_at(p));
    const Real rho = rho_ * pow(c / c_, Real(2) / (gamma_ - Real(1)));
    return {rho, std::min<Real>(speed + c, u), rho * c * c / gamma_};
  }

  State<Real> ahead() const { return {rho_, u_, p_}; }

 private:
  Real sound_at(const Real& p) const {
    return c_ * pow(p / p_, (gamma_ - Real(1)) / (gamma_ + gamma_));
  }

  Real mass_flux(const Real& p) const {
    return sqrt(rho_) * sqrt(((gamma_ + Real(1)) * p + (gamma_ - Real(1)) * p_) / Real(2));
  }

  Real gamma_;
  Real rho_;
  Real u_;
  Real p_;
  Real c_ = Real(0);
};

}  // namespace

template <class Real>
StateFunction<Real> solve_gas_riemann(const RiemannFormulas& formulas,
                                      const Problem<Real>& problem) {
  const Real gamma = problem.constant;
  const std::array waves{GasWave(gamma, formulas.left, Real(1)),
                         GasWave(gamma, formulas.right, Real(-1))};
  const auto closing = [&](const Real& p) {
    return Real(waves[0].velocity_at(p) + waves[1].velocity_at(p));
  };
  const bool meet = !waves[0].is_vacuum() && !waves[1].is_vacuum();
  const Real p =
      meet ? first_root(closing, Real(0), Real(waves[0].ceiling() + waves[1].ceiling()), 1)
                 .value_or(Real(0))
           : Real(0);
  const Real middle = !waves[0].is_vacuum()  ? waves[0].velocity_at(p)
                      : waves[1].is_vacuum() ? Real(0)
                                             : Real(-waves[1].velocity_at(p));
  return [=, position = constant_value<Real>(formulas.position),
          &physics = problem.physics()](const Place<Real>& place) {
    const Real distance = place.x - position;
    const bool is_left = distance <= middle * place.t;
    const GasWave<Real>& wave = waves[is_left ? 0 : 1];
    const Real sign(is_left ? 1 : -1);
    const State<Real> gas =
        place.t > Real(0) ? wave.at(sign * distance / place.t, p) : wave.ahead();
    return gas[0] == Real(0) ? State<Real>{}
                             : physics.from_inputs(gamma, {gas[0], sign * gas[1], gas[2]});
  };
}

#define WEIR_INSTANTIATE(Real) \
  template StateFunction<Real> solve_gas_riemann(const RiemannFormulas&, const Problem<Real>&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
