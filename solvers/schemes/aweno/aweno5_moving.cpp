// Alternative WENO on the equilibrium variables, for any balance law that has them.
// XuShu: Xu and Shu, A high-order well-balanced A-WENO method, Section 2.2.
#include "solvers/equations/euler.hpp"
#include "solvers/equations/shallow_water.hpp"
#include "solvers/numbers/interleave.hpp"
#include "solvers/schemes/aweno/aweno.hpp"
#include "solvers/schemes/aweno/stencil_bottom.hpp"

namespace weir::detail {
namespace {

enum class NumericalFlux { blend, lf, hll };

Option numerical_flux_option() {
  return {"flux",
          "blend",
          {"blend", "lf", "hll"},
          "global Lax-Friedrichs with HLL near the critical point, or either alone"};
}

template <EquilibriumEquations Eq>
class XuShu {
 public:
  using V = typename Eq::V;
  using Real = typename Eq::Real;
  using Vector = typename Eq::Vector;
  using Mask = MaskOf<V>;
  static constexpr int kSize = Eq::kSize;
  static constexpr bool kGainsFromBundles = true;

  XuShu(const Line<Real>& line, const Options& options)
      : base_(line, options),
        flux_(static_cast<NumericalFlux>(
            index_of("flux", options.at("flux"), numerical_flux_option().choices))),
        is_rough_(line.mesh().friction_law().has_value()),
        work_(line.make_field(kWorkSize)) {}

  static Field<Real> precompute_bottom(const Line<Real>& line) {
    return precompute_stencil_bottom(line, kExpands);
  }

  Real rate(const Stage<Real>& /*stage*/, const LineView<const Real>& bottom_data,
            const LineView<const Real>& state, const LineView<Real>& rate) {
    const Real speed = find_equilibrium_variables(bottom_data, state);
    interpolate(bottom_data, state);
    find_fluxes(bottom_data);
    difference_fluxes<V, kSize>(base_.cells, base_.inverse_width, view(base_.fluxes), rate,
                                [=, this](Index i) { return source(bottom_data, state, i); });
    return speed;
  }

  const Real* mass_flux() const { return base_.fluxes.row(0); }

 private:
  static constexpr bool kExpands = requires { &Eq::expand; };

  // Equilibrium variables: at the nodes, and on both sides of their left edges. A regime is Fr^2
  // - 1.
  enum Work {
    kNodes,
    kSides = kSize,
    kVelocity = 3 * kSize,
    kSound,
    kRegime,
    kEdgeRegime,
    kWorkSize = kEdgeRegime + 2
  };

  LineView<Real> rows(int first) { return view(work_).from(first); }
  LineView<const Real> rows(int first) const { return view(work_).from(first); }
  Vector side(int s, Index i) const { return load_vec<V, kSize>(rows(kSides + s * kSize), i); }
  V at(int row, Index i) const { return load<V>(work_.row(row) + i); }

  Real find_equilibrium_variables(const LineView<const Real>& bottom_data,
                                  const LineView<const Real>& state) {
    return base_.prepare(state, [=, eq = base_.eq, work = view(work_)](Index i, const Vector& value,
                                                                       const auto& point) {
      const V b = load<V>(bottom_data[kNode] + i);
      const V& slow = point.speeds[0];
      const V& fast = point.speeds[1];
      const V u = ratio<V>(1, 2) * (fast + slow);
      const V c = ratio<V>(1, 2) * (fast - slow);
      store_vec(work, i, eq.to_equilibrium(value, b));
      store_at(work[kVelocity] + i, u);
      store_at(work[kSound] + i, c);
      store_at(work[kRegime] + i, V(slow * fast / (c * c)));
    });
  }

  template <int N>
  Mask mixes_regimes(Index first) const {
    V lowest = at(kRegime, first);
    V highest = lowest;
    for (int k = 1; k < N; ++k) {
      lowest = smaller(lowest, at(kRegime, first + k));
      highest = larger(highest, at(kRegime, first + k));
    }
    const V margin = V(regime_noise_);
    return lowest < margin && highest > -margin;
  }

  // XuShu (2.10).
  void interpolate(const LineView<const Real>& bottom_data, const LineView<const Real>& state) {
    const LineView<const Real> nodes = std::as_const(*this).rows(kNodes);
    for_lanes<V>(0, base_.cells + 1, [=, this, work = view(work_)](Index i) {
      auto sides = base_.interpolate(nodes, i, [&] {
        const V half = ratio<V>(1, 2);
        const auto mean = [&](const auto& of) {
          return half * (load_vec<V, kSize>(of, i - 1) + load_vec<V, kSize>(of, i));
        };
        return base_.eq.equilibrium_waves(mean(state), mean(nodes),
                                          half * (at(kVelocity, i - 1) + at(kVelocity, i)),
                                          half * (at(kSound, i - 1) + at(kSound, i)));
      });
      Vec<V, 2> regimes{at(kRegime, i - 1), at(kRegime, i)};
      if (const Mask mixed = mixes_regimes<2>(i - 1); any(mixed)) {
        regimes = select_each(mixed, interpolate_regimes(bottom_data, i), regimes);
      }
      for (int s = 0; s < 2; ++s) {
        // Not in the paper: at a strong blast the interpolation leaves the states that a gas can
        // have.
        if constexpr (requires { &Eq::strays; }) {
          const Vector node = load_vec<V, kSize>(nodes, i - 1 + s);
          const V edge_bottom = load<V>(bottom_data[kEdge] + i);
          const V node_bottom = load<V>(bottom_data[kNode] + i - 1 + s);
          const Mask strays = base_.eq.strays(sides[s], edge_bottom, node, node_bottom);
          sides[s] =
              select_each(strays, base_.eq.at_edge(edge_bottom, node, node_bottom), sides[s]);
          regimes[s] = select(strays, at(kRegime, i - 1 + s), regimes[s]);
        }
        store_vec(rows(kSides + s * kSize), i, sides[s]);
        store_at(work[kEdgeRegime + s] + i, regimes[s]);
      }
    });
  }

  // Between nodes of two regimes, each side's comes from WENO. Two sides of a steady flow must
  // agree, so they share one where the flow speeds up over a crest that nearly chokes it. The
  // margin for that shrinks with the grid, or an expansion shock could stay. A side that is
  // critical to round-off could go on along either branch, and follows the other side.
  [[gnu::noinline]] Vec<V, 2> interpolate_regimes(const LineView<const Real>& bottom_data,
                                                  Index i) const {
    const auto changes =
        weno_in_waves<Weno5Interpolation>(Components{}, V(square(regime_noise_)),
                                          [&](Index j) { return Vec<V, 1>{at(kRegime, i + j)}; });
    const Vec<V, 2> own{at(kRegime, i - 1) + changes[0][0], at(kRegime, i) + changes[1][0]};
    const V crest = load<V>(bottom_data[kCrest] + i);
    const V rise =
        crest - smaller(load<V>(bottom_data[kNode] + i - 1), load<V>(bottom_data[kNode] + i));
    const Vector mean = ratio<V>(1, 2) * (load_vec<V, kSize>(rows(kNodes), i - 1) +
                                          load_vec<V, kSize>(rows(kNodes), i));
    const Mask passes = rise > ratio<V>(0) &&
                        at(kVelocity, i) * (at(kRegime, i) - at(kRegime, i - 1)) > ratio<V>(0) &&
                        base_.eq.is_near_critical(mean, crest) &&
                        base_.eq.criticality(mean, crest + ratio<V>(1, 4) * rise) > ratio<V>(1);
    return Vec<V, 2>::generate([&](int s) {
      return select(passes || abs(own[s]) < V(regime_noise_), V(own[0] + own[1]), own[s]);
    });
  }

  // As `pick` of `interleave`, for each component.
  template <class Pick, class Value>
  static auto pick_vector(const Pick& pick, const Value& value) {
    const auto component = [&](int c) { return pick([&](int k) { return value(k)[c]; }); };
    return Vec<decltype(component(0)), kSize>::generate(component);
  }

  void find_fluxes(const LineView<const Real>& bottom_data) {
    for_lanes<V>(0, base_.cells + 1, [=, this, out = view(base_.fluxes)](Index i) {
      const V b = load<V>(bottom_data[kEdge] + i);
      std::array<Flow<V, kSize>, 2> sides;
      std::array<Mask, 2> may_choke;
      interleave<V, 2>([&](const auto& pick, const auto& give) {
        const auto v = pick_vector(pick, [&](int s) { return side(s, i); });
        const auto steady = base_.eq.from_equilibrium(
            v, pick([&](int) { return b; }),
            pick([&](int s) { return Mask(at(kEdgeRegime + s, i) > ratio<V>(0)); }));
        for (int c = 0; c < kSize; ++c) {
          give([&](int s) -> V& { return sides[s].state[c]; }, steady.flow.state[c]);
          give([&](int s) -> V& { return sides[s].flux[c]; }, steady.flow.flux[c]);
        }
        give([&](int s) -> Mask& { return may_choke[s]; }, steady.may_choke);
      });
      Vector flux = base_.lax_friedrichs(sides[0], sides[1]);
      if (flux_ == NumericalFlux::hll ||
          (flux_ == NumericalFlux::blend && any(may_choke[0] && may_choke[1])))
        flux = out_of_line<V>([=, this] { return blend_with_hll(flux, sides, i, b); });
      store_vec(out, i, base_.corrected(i, flux));
    });
  }

  // Near the critical point a state goes as the root of its energy. The viscosity of Lax and
  // Friedrichs acts on that root, and no explicit step is short enough for it. That of HLL
  // vanishes there, so it takes over as both sides come within 5% of choking.
  V upwind_share(Index i, const V& b) const {
    if (flux_ == NumericalFlux::hll) return ratio<V>(1);
    const V criticality =
        smaller(base_.eq.criticality(side(0, i), b), base_.eq.criticality(side(1, i), b));
    return smaller(V(ratio<V>(20) * criticality - ratio<V>(19)), ratio<V>(1));
  }

  Vector blend_with_hll(const Vector& flux, const std::array<Flow<V, kSize>, 2>& sides, Index i,
                        const V& b) const {
    const V share = upwind_share(i, b);
    const Fan<V> fan =
        widest_fan(base_.eq.evaluate(sides[0].state), base_.eq.evaluate(sides[1].state));
    const Vector upwind = hll_flux(sides[0], sides[1], fan);
    return select_each(share > ratio<V>(0), upwind + V(ratio<V>(1) - share) * (flux - upwind),
                       flux);
  }

  // A row's value at the highest point of each stencil. Mostly, all lanes look the same way.
  static V at_highest(const Real* row, const Real* offsets, Index i) {
    const auto from = [&](Index n) { return row + n + ((static_cast<int>(offsets[n]) + 1) >> 1); };
    if (all(load<V>(offsets + i) == V(offsets[i]))) return load<V>(from(i));
    std::array<Real, kWidth<V>> lanes;
    for (Index n = 0; n < kWidth<V>; ++n) lanes[n] = *from(i + n);
    return load<V>(lanes.data());
  }

  static Vector at_highest(const LineView<const Real>& values, const Real* offsets, Index i) {
    return Vector::generate([&](int c) { return at_highest(values[c], offsets, i); });
  }

  static Mask is_highest_at_edge(const LineView<const Real>& bottom_data, Index i) {
    const V half_cells = load<V>(bottom_data[kHighestAt] + i);
    return abs(half_cells) == ratio<V>(1);
  }

  // XuShu (3.5): the flow at the stencil's highest point exists at all its other points. At an
  // edge it is the side that is further from choking, or at rest the one with more energy.
  Vector choose_reference(const LineView<const Real>& bottom_data, StencilBottomRow place,
                          Index i) const {
    const Vector at_node = at_highest(rows(kNodes), bottom_data[place], i);
    const Mask is_edge = is_highest_at_edge(bottom_data, i);
    if (!any(is_edge)) return at_node;
    const Vector left = at_highest(rows(kSides), bottom_data[place], i);
    const Vector right = at_highest(rows(kSides + kSize), bottom_data[place], i);
    const V highest = load<V>(bottom_data[kHighest] + i);
    const V lead = base_.eq.criticality(left, highest) - base_.eq.criticality(right, highest);
    const Mask takes_right =
        lead > ratio<V>(0) || (lead == ratio<V>(0) && right[kSize - 1] > left[kSize - 1]);
    return select_each(is_edge, select_each(takes_right, right, left), at_node);
  }

  // XuShu (1.3) and (2.11). A flat stencil has no source.
  Vector source(const LineView<const Real>& bottom_data, const LineView<const Real>& state,
                Index i) const {
    const Vector zero = Vector::generate([](int) { return ratio<V>(0); });
    const V relief = load<V>(bottom_data[kRelief] + i);
    const Mask sloping = relief > ratio<V>(0);
    if (!any(sloping)) return zero;
    SteadyStencil<V> steady{ratio<V>(0), ratio<V>(0)};
    Mask open = sloping;
    const Mask is_tied =
        load<V>(bottom_data[kHighestAt] + i) != load<V>(bottom_data[kAlsoHighestAt] + i);
    if constexpr (kExpands) {
      if (is_rough_) return source_of_lake(bottom_data, load<V>(state[0] + i), i);
      const Real* offsets = bottom_data[kHighestAt];
      const V top_mass = at_highest(state[0], offsets, i);
      const V top_velocity = at_highest(work_.row(kVelocity), offsets, i);
      const V top_regime = at_highest(work_.row(kRegime), offsets, i);
      const V fall = load<V>(bottom_data[kFall] + i);
      const auto powers = load_vec<V, kPowers>(bottom_data.from(kFirstPower), i);
      const Mask exact = base_.eq.expand(top_mass, top_velocity, relief, fall, powers, steady);
      const Mask same_regime = top_regime * at(kRegime, i) > ratio<V>(0);
      open = open && !(exact && same_regime && !is_tied && !is_highest_at_edge(bottom_data, i));
    }
    if (any(open)) steady = either(open, follow_reference(bottom_data, kHighestAt, i), steady);
    const Vector force = select_each(sloping, source_from(steady, bottom_data, state, i), zero);
    if (!any(is_tied)) return force;
    // Either of two opposite points would do, but only the mean of both is symmetric.
    const Vector other =
        source_from(follow_reference(bottom_data, kAlsoHighestAt, i), bottom_data, state, i);
    return select_each(is_tied, ratio<V>(1, 2) * (force + other), force);
  }

  Vector source_from(const SteadyStencil<V>& steady, const LineView<const Real>& bottom_data,
                     const LineView<const Real>& state, Index i) const {
    const Vector own = load_vec<V, kSize>(state, i);
    // On a crest, the way through the energy and back would turn round-off into its square root.
    const Mask is_own_reference = load<V>(bottom_data[kHighestAt] + i) == ratio<V>(0);
    return base_.eq.balanced_source(own, select(is_own_reference, own[0], steady.mass),
                                    base_.inverse_width * steady.flux_difference,
                                    load<V>(bottom_data[kSlope] + i));
  }

  // Friction leaves no flow of constant energy to keep. Near the critical point such a flow's depth
  // goes as the root of the bottom's fall, which would cut the order to 1/2.
  Vector source_of_lake(const LineView<const Real>& bottom_data, const V& h, Index i) const {
    const V relief = load<V>(bottom_data[kRelief] + i);
    const V top = h - relief * load<V>(bottom_data[kFall] + i);
    const auto powers = load_vec<V, 2>(bottom_data.from(kFirstPower), i);
    return {ratio<V>(0), base_.inverse_width * base_.eq.g() * relief *
                             (top * powers[0] + ratio<V>(1, 2) * relief * powers[1])};
  }

  // The reference flow keeps the node's
  // regime, unless it passes through the critical point within the stencil. The crest lies above
  // the highest of the points by less than the relief.
  SteadyStencil<V> follow_reference(const LineView<const Real>& bottom_data, StencilBottomRow place,
                                    Index i) const {
    return out_of_line<V>(
        [=, this] { return follow(choose_reference(bottom_data, place, i), bottom_data, i); });
  }

  SteadyStencil<V> follow(const Vector& reference, const LineView<const Real>& bottom_data,
                          Index i) const {
    Mask passes = mixes_regimes<7>(i - 3);
    if (any(passes)) {
      const V highest = load<V>(bottom_data[kHighest] + i);
      const V relief = load<V>(bottom_data[kRelief] + i);
      passes = passes && base_.eq.is_near_critical(reference, highest + relief);
    }
    if constexpr (std::is_floating_point_v<Real>) {
      const V b = load<V>(bottom_data[kNode] + i);
      const auto fall = [&](int k) { return V(b - bottom_at(bottom_data, i, k < 3 ? k : k + 1)); };
      NearbyFlow<V> flow;
      base_.eq.follow(reference, b, at(kRegime, i) > ratio<V>(0), fall, flow);
      const SteadyStencil<V> quick = stencil_of(
          flow.mass, [&](int k) { return k == 3 ? ratio<V>(0) : flow.changes[k < 3 ? k : k - 1]; });
      const Mask holds = flow.holds && !passes;
      if (all(holds)) return quick;
      return either(holds, quick, out_of_line<V>([=, this] {
                      return solve_each_point(bottom_data, reference, passes, i);
                    }));
    } else {
      return solve_each_point(bottom_data, reference, passes, i);
    }
  }

  // The points of a stencil are its seven nodes, and then both edges of the middle one.
  static V bottom_at(const LineView<const Real>& bottom_data, Index i, int k) {
    return load<V>(k < 7 ? bottom_data[kNode] + i + k - 3 : bottom_data[kEdge] + i + k - 7);
  }

  template <class Flux>
  static SteadyStencil<V> stencil_of(const V& mass, const Flux& flux) {
    return {mass, stencil_difference(Vec<V, 7>::generate(flux), {flux(7), flux(8)})};
  }

  static SteadyStencil<V> either(const Mask& mask, const SteadyStencil<V>& yes,
                                 const SteadyStencil<V>& no) {
    return {select(mask, yes.mass, no.mass), select(mask, yes.flux_difference, no.flux_difference)};
  }

  SteadyStencil<V> solve_each_point(const LineView<const Real>& bottom_data,
                                    const Vector& reference, const Mask& passes, Index i) const {
    std::array<Flow<V, kSize>, 9> flows;
#pragma GCC unroll 1
    for (int k = 0; k < 9; ++k) {
      // An edge is seen from the node.
      const V own = k < 7 ? at(kRegime, i + k - 3) : at(kEdgeRegime + 8 - k, i + k - 7);
      const Mask is_fast = select(passes, own, at(kRegime, i)) > ratio<V>(0);
      flows[k] = base_.eq.from_equilibrium(reference, bottom_at(bottom_data, i, k), is_fast).flow;
    }
    return stencil_of(flows[3].state[0], [&](int k) { return flows[k].flux[1]; });
  }

  Aweno<Eq> base_;
  NumericalFlux flux_;
  bool is_rough_;
  Real regime_noise_ =
      Real(8) * sqrt(epsilon<Real>());  ///< of a regime, by round-off in the energy
  Field<Real> work_;
};

}  // namespace

SchemeEntry aweno5_moving() {
  return {aweno_claims({.name = "aweno5-moving",
                        .summary = "Alternative WENO on the equilibrium variables",
                        .preserves = Preserves::moving,
                        .conditions = {{Requirement::wet}, {Requirement::no_jump}},
                        .options = {numerical_flux_option()}}),
          LineSchemeFactory<XuShu, ShallowWater1D, Euler>{}, WithDoubleDouble{}};
}

}  // namespace weir::detail
