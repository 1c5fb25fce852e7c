#include "references/exact/steady_gas.hpp"

#include <fmt/format.h>

#include "references/exact/channel_bottom.hpp"
#include "references/formula/evaluator.hpp"
#include "solvers/equations/density_from_energy.hpp"
#include "weir/wide.hpp"

namespace weir::detail {
namespace {

template <class Real>
class SteadyGas {
 public:
  SteadyGas(const SteadyFormulas& formulas, const Problem<Real>& problem)
      : formulas_(formulas),
        map_(problem.constant),
        datum_(problem.datum),
        entropy_(formulas.entropy),
        momentum_(formulas.discharge),
        energy_(formulas.energy) {
    if (formulas.regime != Regime::transcritical) return;
    const Real m = momentum_({});
    const Peak<Real> top = ChannelBottom<Real>(problem, 0, m > Real(0)).crest();
    sonic_energy_ = map_.least_energy(entropy_({}), m) + top.value;
    crest = top.position;
    if (formulas.energy &&
        abs(energy_({}) - datum_ - sonic_energy_) > abs(sonic_energy_) / Real(100000)) {
      formulas.energy.fail(fmt::format("a transonic flow has the energy {:.15g}; leave it out",
                                       to_double(sonic_energy_ + datum_)));
    }
  }

  State<Real> operator()(const Place<Real>& place) const {
    const Place<Real> absolute{place.x, place.y, place.t, place.b + datum_};
    const Real s = entropy_(absolute);
    const Real m = momentum_(absolute);
    const Real energy = crest ? sonic_energy_ : Real(energy_(absolute) - datum_);
    if (!(s > Real(0))) formulas_.entropy.fail("must be positive");
    if (m == Real(0) && formulas_.regime != Regime::subcritical)
      formulas_.discharge.fail("a gas at rest is subsonic");
    const Real rounding = Real(64) * epsilon<Real>() * (abs(energy) + abs(place.b) + abs(datum_));
    if (!(map_.criticality(s, m, energy - place.b + (m == Real(0) ? Real(0) : rounding)) <=
          Real(1))) {
      formulas_.discharge.fail(
          fmt::format("this steady flow does not exist at {}: its energy is {:.8g}, and it needs "
                      "more than {:.8g}",
                      describe_place(to_double(place.x), 0, 1), to_double(energy + datum_),
                      to_double(map_.least_energy(s, m) + absolute.b)));
    }
    const bool supersonic =
        crest ? (place.x > *crest) == (m > Real(0)) : formulas_.regime == Regime::supercritical;
    const Gas<Real> gas = map_.solve(s, m, energy, place.b, supersonic);
    return {gas.rho, m, (map_.enthalpy_factor() - Real(1)) * gas.p + m * gas.u / Real(2)};
  }

  std::optional<Real> crest;

 private:
  SteadyFormulas formulas_;
  DensityMap<Real> map_;
  Real datum_;
  Evaluator<Real> entropy_;
  Evaluator<Real> momentum_;
  Evaluator<Real> energy_;
  Real sonic_energy_ = Real(0);
};

}  // namespace

template <class Real>
SteadyFlow<Real> solve_steady_gas(const SteadyFormulas& formulas, const Problem<Real>& problem) {
  const SteadyGas<Real> gas(formulas, problem);
  return {gas, gas.crest};
}

#define WEIR_INSTANTIATE(Real) \
  template SteadyFlow<Real> solve_steady_gas(const SteadyFormulas&, const Problem<Real>&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
