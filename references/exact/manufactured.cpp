#include "references/exact/manufactured.hpp"

#include "references/formula/evaluator.hpp"
#include "solvers/numbers/real.hpp"

namespace weir::detail {
namespace {

template <class Real>
struct Jet {
  Real value = Real(0);
  Real t = Real(0);
  Real x = Real(0);
  Real y = Real(0);
};

template <class Real>
State<Real> water_residual(const Real& g, const std::array<Jet<Real>, 3>& state,
                           const Jet<Real>& b) {
  const auto& [h, m, n] = state;
  const Real u = m.value / h.value;
  const Real v = n.value / h.value;
  return {h.t + m.x + n.y,
          m.t + u * (Real(2) * m.x - u * h.x) + v * m.y + u * (n.y - v * h.y) +
              g * h.value * (h.x + b.x),
          n.t + v * (Real(2) * n.y - v * h.y) + u * n.x + v * (m.x - u * h.x) +
              g * h.value * (h.y + b.y)};
}

template <class Real>
State<Real> gas_residual(const Real& gamma, const std::array<Jet<Real>, 3>& state,
                         const Jet<Real>& phi) {
  const auto& [rho, u, p] = state;
  const Real mass = rho.t + u.value * rho.x + rho.value * u.x;
  const Real force = rho.value * (u.t + u.value * u.x + phi.x) + p.x;
  const Real heat = (p.t + u.value * p.x + gamma * p.value * u.x) / (gamma - Real(1));
  return {mass, u.value * mass + force, u.value * (u.value * mass / Real(2) + force) + heat};
}

}  // namespace

template <class Real>
StateFunction<Real> manufacture_forcing(const Case& test_case, const Problem<Real>& problem) {
  const StateFormulas& exact = *test_case.exact;
  return [formulas = std::array{Evaluator<Real>(exact[0]), Evaluator<Real>(exact[1]),
                                Evaluator<Real>(exact[2])},
          bottom = Evaluator<Real>(test_case.bottom), is_2d = test_case.dimensions == 2,
          g = problem.gravity, gamma = problem.gamma,
          is_gas = test_case.equations == Equations::euler_gravity](Place<Real> place) {
    const Real zero(0);
    const Real one(1);
    const auto jet = [&](const Evaluator<Real>& f, const Jet<Real>& b, bool in_time) {
      const Dual<Real> along_x = f.differentiate(place, {one, zero, zero, b.x});
      return Jet<Real>{
          along_x.value, in_time ? f.differentiate(place, {zero, zero, one}).slope : zero,
          along_x.slope, is_2d ? f.differentiate(place, {zero, one, zero, b.y}).slope : zero};
    };
    const Jet<Real> b = jet(bottom, {}, false);
    place.b = b.value;
    const std::array state{jet(formulas[0], b, true), jet(formulas[1], b, true),
                           jet(formulas[2], b, true)};
    return is_gas ? gas_residual(gamma, state, b) : water_residual(g, state, b);
  };
}

#define WEIR_INSTANTIATE(Real) \
  template StateFunction<Real> manufacture_forcing(const Case&, const Problem<Real>&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)

}  // namespace weir::detail
