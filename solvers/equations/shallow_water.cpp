// The record of the shallow water equations, which shallow_water.hpp states.
#include "solvers/equations/make_physics.hpp"

namespace weir::detail {
namespace {

template <class Real>
class WaterPhysics : public Physics<Real> {
 public:
  State<Real> from_inputs(const Real& /*g*/, const State<Real>& inputs) const override {
    return inputs;
  }

  State<Real> to_inputs(const Real& /*g*/, const State<Real>& state) const override {
    return state;
  }

  State<Real> flux(const Real& g, const State<Real>& state, int axis) const override {
    const auto& [h, hu, hv] = state;
    const Real velocity = state[1 + axis] / h;
    State<Real> f{state[1 + axis], hu * velocity, hv * velocity};
    f[1 + axis] += g * h * h / Real(2);
    return f;
  }

  State<Real> source(const Real& g, const State<Real>& state, int axis) const override {
    State<Real> s{};
    s[1 + axis] = -g * state[0];
    return s;
  }

  Real sound_speed(const Real& g, const State<Real>& state) const override {
    return sqrt(squared_sound_speed(g, Vec<Real, 3>{state}));
  }

  template <Lane V>
  static V squared_sound_speed(const V& g, const Vec<V, 3>& state) {
    return g * state[0];
  }

  State<Real> scales(const Real& g, const State<Real>& state) const override {
    const auto& [h, hu, hv] = state;
    const Real discharge = sqrt(hu * hu + hv * hv) + sqrt(g * (h * h) * abs(h));
    return {abs(h), discharge, discharge};
  }

  template <Lane V>
  static MaskOf<V> is_admissible(const Vec<V, 3>& state, bool allows_dry) {
    return allows_dry ? state[0] >= ratio<V>(0) : state[0] > ratio<V>(0);
  }

  // The time to slide through a cell from rest.
  template <Lane V>
  static V squared_pull_frequency(const V& g, const V& width, const Vec<V, 3>& state,
                                  const V& slope) {
    return select(state[0] > ratio<V>(0), V(g * slope / width), ratio<V>(0));
  }

  const char* violation(const State<Real>& state, bool allows_dry) const override {
    if (is_admissible(Vec<Real, 3>{state}, allows_dry)) return nullptr;
    return state[0] < Real(0) ? "a negative depth" : "a depth of zero (it needs a wet bed)";
  }
};

Quad surface(const Quad& /*g*/, const State<Quad>& state, const Quad& b) { return state[0] + b; }

Quad depth_under(const Quad& /*g*/, const Quad& w, const State<Quad>& /*before*/, const Quad& b) {
  return w - b;
}

Quad energy(const Quad& g, const State<Quad>& state, const Quad& b) {
  const auto& [h, hu, hv] = state;
  const Quad u = h > 0 ? Quad(hu / h) : Quad(0);
  const Quad v = h > 0 ? Quad(hv / h) : Quad(0);
  return (u * u + v * v) / 2 + g * (h + b);
}

Quad total_energy(const Quad& g, const State<Quad>& state, const Quad& b) {
  const auto& [h, hu, hv] = state;
  return h > 0 ? Quad((hu * hu + hv * hv) / (2 * h) + g * h * (h / 2 + b)) : Quad(0);
}

Quad froude(const Quad& g, const State<Quad>& state, const Quad& /*b*/) {
  const auto& [h, hu, hv] = state;
  return h > 0 ? Quad(sqrt((hu * hu + hv * hv) / (g * h)) / h) : h;
}

}  // namespace

BalanceLaw shallow_water_law() {
  return {
      .id = Equations::shallow_water,
      .name = "shallow-water",
      .dimensions = 2,
      .keys = CaseKeys{.constant = "gravity",
                       .symbol = "g",
                       .bottom = "bottom",
                       .inputs = {{"h", "depth", Input::Sign::not_negative},
                                  {"hu"},
                                  {.key = "hv", .dimensions = 2}},
                       .equilibrium = {"surface", "discharge", "energy", "regime", "tailwater",
                                       "jump", "align_jump", "direction"},
                       .discharge = "discharge",
                       .regimes = {"subcritical", "supercritical", "transcritical"},
                       .has_riemann = true,
                       .prescribes = true},
      .bottom = {"b",
                 "bottom b",
                 {"z", "zb", "topo", "topography", "bottom", "bed", "bathymetry", "bedlevel",
                  "bedelevation"},
                 "L"},
      .conserved = {{.name = "h",
                     .label = "depth h",
                     .aliases = {"depth", "waterdepth", "height", "waterheight"},
                     .unit = "L",
                     .doubtful = {"h", "height", "waterheight"}},
                    {.name = "hu",
                     .label = "discharge hu",
                     .aliases = {"qx", "m", "uh", "h*u", "discharge", "momentum", "xmomentum"},
                     .unit = "L2/s",
                     .doubtful = {"q", "m", "discharge", "momentum"}},
                    {"hv", "discharge hv", {"qy", "vh", "h*v", "ymomentum"}, "L2/s", 2}},
      .derived =
          {{.name = "surface",
            .label = "surface h + b",
            .aliases = {"eta", "w", "zeta", "stage", "level", "waterlevel", "wse", "freesurface",
                        "h+b", "b+h", "h+z", "z+h", "topo+h"},
            .unit = "L",
            .value = surface,
            .stands_for = "h",
            .solve = depth_under},
           velocity_quantity<0>("hu", {"velocity", "vel", "ux", "vx"}, "L/s"),
           velocity_quantity<1>("hv", {"uy", "vy"}, "L/s"),
           {.name = "E", .label = "energy u²/2 + g(h + b)", .aliases = {"energy"}, .value = energy},
           {.name = "froude", .label = "Froude number", .aliases = {"fr"}, .value = froude}},
      .plotted = {"surface", "hu"},
      .bernoulli = "E",
      .has_surface = true,
      .usual_constants = {"9.81", "9.812", "9.8", "9.80665", "10", "1", "32.2"},
      .units = {.constant = {-1, 2},
                .bottom = {1, 0},
                .inputs = {{{1, 0}, {1, 1}, {1, 1}}},
                .conserved = {{{1, 0}, {1, 1}, {1, 1}}}},
      .formulas = {.conserved = {"h", "hu", "hv"},
                   .flux = {{{"hu", "hu^2/h + g*h^2/2", "hu*hv/h"},
                             {"hv", "hu*hv/h", "hv^2/h + g*h^2/2"}}},
                   .source = {{{"0", "-g*h", "0"}, {"0", "0", "-g*h"}}}},
      .entropy = total_energy,
      .in_each_precision = make_physics<WaterPhysics>()};
}

}  // namespace weir::detail
