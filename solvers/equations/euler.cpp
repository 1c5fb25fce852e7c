// The record of the Euler equations with gravity, which euler.hpp states.
#include "solvers/equations/euler.hpp"

#include "solvers/equations/make_physics.hpp"

namespace weir::detail {
namespace {

template <class V>
V pressure(const V& gamma, const State<V>& state) {
  const auto& [rho, m, energy] = state;
  return gas_pressure<V>(gamma - ratio<V>(1), energy, m * m / (rho + rho));
}

template <class Real>
Real total_energy(const Real& gamma, const Real& p, const Real& m, const Real& u) {
  return p / (gamma - Real(1)) + m * u / Real(2);
}

template <class Real>
class EulerPhysics : public Physics<Real> {
 public:
  State<Real> from_inputs(const Real& gamma, const State<Real>& inputs) const override {
    const auto& [rho, u, p] = inputs;
    return {rho, rho * u, total_energy<Real>(gamma, p, rho * u, u)};
  }

  State<Real> to_inputs(const Real& gamma, const State<Real>& state) const override {
    return {state[0], state[1] / state[0], pressure(gamma, state)};
  }

  State<Real> flux(const Real& gamma, const State<Real>& state, int /*axis*/) const override {
    const auto [rho, u, p] = to_inputs(gamma, state);
    return {state[1], state[1] * u + p, (state[2] + p) * u};
  }

  State<Real> source(const Real& /*gamma*/, const State<Real>& state, int /*axis*/) const override {
    return {Real(0), -state[0], -state[1]};
  }

  Real sound_speed(const Real& gamma, const State<Real>& state) const override {
    return sqrt(squared_sound_speed(gamma, Vec<Real, 3>{state}));
  }

  template <Lane V>
  static V squared_sound_speed(const V& gamma, const Vec<V, 3>& state) {
    return gamma * pressure(gamma, state.entries) / state[0];
  }

  State<Real> scales(const Real& gamma, const State<Real>& state) const override {
    return {abs(state[0]), abs(state[1]) + state[0] * sound_speed(gamma, state), abs(state[2])};
  }

  template <Lane V>
  static MaskOf<V> is_admissible(const Vec<V, 3>& state, bool /*allows_dry*/) {
    return state[0] > ratio<V>(0) && ratio<V>(2) * state[0] * state[2] > state[1] * state[1];
  }

  // A stage adds the kinetic energy of its fall only in the next one, and takes it from the
  // internal energy until then.
  template <Lane V>
  static V squared_pull_frequency(const V& /*gamma*/, const V& /*width*/, const Vec<V, 3>& state,
                                  const V& slope) {
    return square(V(slope * state[0])) /
           (state[0] * state[2] - ratio<V>(1, 2) * state[1] * state[1]);
  }

  const char* violation(const State<Real>& state, bool allows_dry) const override {
    if (is_admissible(Vec<Real, 3>{state}, allows_dry)) return nullptr;
    return state[0] <= Real(0) ? "a negative density" : "a negative pressure";
  }
};

Quad pressure_of(const Quad& gamma, const State<Quad>& state, const Quad& /*phi*/) {
  return state[0] == 0 ? Quad(0) : pressure(gamma, state);
}

Quad mach_number(const Quad& gamma, const State<Quad>& state, const Quad& /*phi*/) {
  return state[0] > 0 ? Quad(abs(state[1]) / sqrt(gamma * state[0] * pressure(gamma, state)))
                      : Quad(0);
}

Quad negative_entropy(const Quad& gamma, const State<Quad>& state, const Quad& /*phi*/) {
  return state[0] * (gamma * log(state[0]) - log(pressure(gamma, state)));
}

Quad energy_at(const Quad& gamma, const Quad& p, const State<Quad>& before, const Quad& /*phi*/) {
  return total_energy<Quad>(gamma, p, before[1], before[1] / before[0]);
}

}  // namespace

BalanceLaw euler_law() {
  return {.id = Equations::euler_gravity,
          .name = "euler-gravity",
          .label = "Euler",
          .keys = CaseKeys{.constant = "gamma",
                           .symbol = "gamma",
                           .constant_above = 1,
                           .bottom = "potential",
                           .inputs = {{"rho", "density", Input::Sign::positive},
                                      {"u"},
                                      {"p", "pressure", Input::Sign::positive}},
                           .equilibrium = {"entropy", "momentum", "energy", "regime"},
                           .discharge = "momentum",
                           .regimes = {"subcritical", "supercritical", "transcritical", "subsonic",
                                       "supersonic", "transonic"},
                           .has_riemann = true},
          .bottom = {"phi", "potential φ", {"b", "potential"}},
          .conserved = {{"rho", "density ρ", {"density"}},
                        {.name = "m",
                         .label = "momentum m",
                         .aliases = {"momentum", "rhou", "rho*u"},
                         .doubtful = {"m"}},
                        {.name = "E",
                         .label = "energy E",
                         .aliases = {"e", "energy", "totalenergy", "rhoe"},
                         .doubtful = {"e", "energy", "rhoe"}}},
          .derived = {{.name = "p",
                       .label = "pressure p",
                       .aliases = {"pressure"},
                       .value = pressure_of,
                       .stands_for = "E",
                       .solve = energy_at},
                      velocity_quantity<0>("m", {"velocity", "vx"}, ""),
                      {.name = "mach", .label = "Mach number", .value = mach_number}},
          .plotted = {"rho", "u", "p"},
          .usual_constants = {"1.4", "1.6666666666666667"},
          .relative_cost = 2,
          .units = {.constant = {},
                    .bottom = {0, 2},
                    .inputs = {{{1, 0}, {0, 1}, {1, 2}}},
                    .conserved = {{{1, 0}, {1, 1}, {1, 2}}}},
          .formulas = {.conserved = {"rho", "rho*u", "p/(gamma - 1) + rho*u^2/2"},
                       .flux = {{{"rho*u", "rho*u^2 + p", "u*(gamma*p/(gamma - 1) + rho*u^2/2)"}}},
                       .source = {{{"0", "-rho", "-rho*u"}}}},
          .entropy = negative_entropy,
          .in_each_precision = make_physics<EulerPhysics>()};
}

}  // namespace weir::detail
