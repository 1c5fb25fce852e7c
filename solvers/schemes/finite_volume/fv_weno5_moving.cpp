// Finite volume WENO that keeps moving equilibria.
// NXS07: Noelle, Xing and Shu, J. Comput. Phys. 226 (2007) 29-58, Algorithm 3.12.
#include "solvers/fluxes/source_quadrature.hpp"
#include "solvers/numbers/extrema.hpp"
#include "solvers/schemes/finite_volume/finite_volume.hpp"
#include "solvers/schemes/finite_volume/reference_head.hpp"

namespace weir::detail {
namespace {

// The Lax-Friedrichs viscosity does not vanish at a critical edge, and makes it unstable outside
// the margin.
int critical_roundings(const Options& options) {
  return options.at("flux") == "lf" ? 16 : kCriticalRoundings;
}

// Neighbours within so many roundings count as equal in the equilibrium limiter. Otherwise rounding
// would let WENO's error through wherever that is as small, and the error would keep the way open.
constexpr int kLimiterRoundings = 8;

enum MovingBottomRow {
  kFirstGauss = kCellBottomRows,
  kLastGauss,
  kHighest,
  kRelief,
  kIsCrest,     // 1 in a sloping cell that is no lower than its neighbours
  kUnevenness,  // the sum of the squared rises in the stencil of a cell's left edge
  kMovingBottomRows
};

// Step 1. A search for the highest point is needed only where the samples do not rise or fall
// through the cell and on into its neighbours.
template <class Real>
Field<Real> precompute_moving_bottom(const Line<Real>& line) {
  Field<Real> bottom_data = precompute_cell_bottom(line, kMovingBottomRows);
  const Real half = Real(1) / Real(2);
  for (Index i = -line.ghosts(); i < line.cells() + line.ghosts(); ++i) {
    bottom_data(kFirstGauss, i) = line.bottom(i, gauss3<Real>()[0].offset);
    bottom_data(kLastGauss, i) = line.bottom(i, gauss3<Real>()[2].offset);
  }
  for (Index i = -2; i < line.cells() + 2; ++i) {
    const std::array samples{bottom_data(kLeftBottom, i), bottom_data(kFirstGauss, i),
                             bottom_data(kCentreBottom, i), bottom_data(kLastGauss, i),
                             bottom_data(kRightBottom, i)};
    auto [lowest, highest] = std::ranges::minmax(samples);
    const bool climbs = samples[4] == highest && bottom_data(kFirstGauss, i + 1) > highest;
    const bool descends = samples[0] == highest && bottom_data(kLastGauss, i - 1) > highest;
    if (lowest < highest && !climbs && !descends) {
      const auto along = [&](const Real& offset) { return line.bottom(i, offset); };
      highest = larger(highest, find_peak(along, Real(-half), half).value);
    }
    bottom_data(kHighest, i) = highest;
    bottom_data(kRelief, i) = larger(Real(highest - bottom_data(kMeanBottom, i)),
                                     Real(bottom_data(kMeanBottom, i) - lowest));
  }
  for (Index i = -1; i < line.cells() + 1; ++i) {
    const Real around = larger(bottom_data(kHighest, i - 1), bottom_data(kHighest, i + 1));
    if (bottom_data(kRelief, i) > Real(0) && bottom_data(kHighest, i) >= around)
      bottom_data(kIsCrest, i) = Real(1);
  }
  for (Index i = 0; i <= line.cells(); ++i) {
    const auto rises = load_differences<Real, 5>(bottom_data.row(kMeanBottom) + i - 3);
    bottom_data(kUnevenness, i) = dot(rises, rises);
  }
  return bottom_data;
}

template <EquationsType Eq>
class NoelleXingShu {
 public:
  using V = typename Eq::V;
  using Real = typename Eq::Real;
  using Vector = typename Eq::Vector;
  using Mask = MaskOf<V>;
  static constexpr int kSize = Eq::kSize;
  static constexpr bool kGainsFromBundles = true;

  NoelleXingShu(const Line<Real>& line, const Options& options)
      : fv_(line, options),
        map_(line.mesh().gravity(), critical_roundings(options)),
        reference_head_(line.mesh().gravity()),
        interior_(line.mesh().gravity(), options.at("source-limiter") == "on"),
        work_(line.make_field(kWorkSize)) {}

  static Field<Real> precompute_bottom(const Line<Real>& line) {
    return precompute_moving_bottom(line);
  }

  Real rate(const Stage<Real>& /*stage*/, const LineView<const Real>& bottom_data,
            const LineView<const Real>& state, const LineView<Real>& rate) {
    const Real speed = fv_.prepare(state);
    find_reference_heads(bottom_data, state);
    find_limits(state);
    fv_.reconstruct_edges(state,
                          [=, this](Index i) { return shear_share(bottom_data, i); });  // Step 2
    find_fluxes(bottom_data, state);
    reconstruct_centres(bottom_data, state);
    difference_fluxes<V, kSize>(
        fv_.cells, fv_.inverse_width, view(fv_.fluxes), rate, [=, this](Index i) {
          return momentum_only<Vector>(V(fv_.inverse_width * source(bottom_data, i)));
        });
    return speed;
  }

  const Real* mass_flux() const { return fv_.fluxes.row(0); }

 private:
  enum Work {
    kHead,
    kRegime,  // the velocity of a supercritical cell, or else zero
    kDischargeLimit,
    kHeadLimit,
    // The limited (h, m, u) on both sides of a cell's left edge, and at its centre.
    kPoints,
    kLayer = kPoints + 9,  // on both sides
    kWorkSize = kLayer + 2
  };

  V at(int row, Index i) const { return load<V>(work_.row(row) + i); }

  // The limited flow on side s of cell i's left edge, or for s = 2 at its centre.
  FlowPoint<V> load_point(int s, Index i, const V& b) const {
    const int row = kPoints + 3 * s;
    return {at(row, i), at(row + 1, i), at(row + 2, i), b};
  }

  static void store_point(const LineView<Real>& work, int s, Index i, const FlowPoint<V>& point) {
    store_vec(work.from(kPoints + 3 * s), i, Vec<V, 3>{point.h, point.m, point.u});
  }

  // Step 3.
  void find_reference_heads(const LineView<const Real>& bottom_data,
                            const LineView<const Real>& state) {
    for_lanes<V>(-2, fv_.cells + 2, [=, this, work = view(work_)](Index i) {
      const auto of = [&](int row) { return load<V>(bottom_data[row] + i); };
      const V h = load<V>(state[0] + i);
      const V m = load<V>(state[1] + i);
      const V u = fv_.velocity(i);
      const CellBottom<V> bottom{of(kMeanBottom),
                                 {of(kFirstGauss), of(kCentreBottom), of(kLastGauss)},
                                 of(kHighest),
                                 of(kRelief)};
      store_at(work[kHead] + i, reference_head_(h, m, u, bottom));
      store_at(work[kRegime] + i, select(map_.is_supercritical(h, u), u, ratio<V>(0)));
    });
  }

  // The numerators of NXS07 (3.17), halved. Where supercritical water runs into subcritical
  // water there is a shock, and both cells take the one-sided form (4.5), facing away from it.
  void find_limits(const LineView<const Real>& state) {
    for_lanes<V>(-1, fv_.cells + 1, [=, this, work = view(work_)](Index i) {
      const V zero = ratio<V>(0);
      const auto shock_before = [&](Index j) {
        const V left = at(kRegime, j - 1);
        const V right = at(kRegime, j);
        return Mask((left > zero && right == zero) || (right < zero && left == zero));
      };
      const Mask on_left = shock_before(i);
      const Mask on_right = shock_before(i + 1);
      const auto limit = [&](const Real* values) {
        const Vec<V, 2> d = load_differences<V, 2>(values + i - 1);
        const Vec<V, 2> used{select(on_left, d[1], d[0]), select(on_right, d[0], d[1])};
        const V rounding = V(kLimiterRoundings * epsilon<Real>()) * load<V>(values + i);
        return larger(V(ratio<V>(1, 2) * dot(used, used) - square(rounding)), zero);
      };
      store_at(work[kDischargeLimit] + i, limit(state[1]));
      store_at(work[kHeadLimit] + i, limit(work[kHead]));
    });
  }

  // The shear field keeps the velocity along a shock. Over an uneven bottom it would multiply the
  // shallow water's velocity by WENO's error in the deep water, which makes a lake unstable. So it
  // is used as far as the head varies rather than the bottom.
  V shear_share(const LineView<const Real>& bottom_data, Index i) const {
    if constexpr (kSize == 2) return ratio<V>(1);
    const V of_bottom = load<V>(bottom_data[kUnevenness] + i);
    const V of_head = at(kHeadLimit, i - 1) + at(kHeadLimit, i);
    return select(of_bottom > ratio<V>(0), V(of_head / (of_head + of_bottom)), ratio<V>(1));
  }

  // The regime of cell i's own equilibrium, at its centre (0) or at an edge (-1 or 1). It changes
  // only in a cell whose crest nearly chokes the flow, from the regime upstream to that downstream.
  // It does not change at an edge that is the crest itself: the other branch would meet the next
  // cell's water like a shock there, and dam up a level crest.
  [[gnu::noinline]] Mask regime_on_crest(const LineView<const Real>& bottom_data, const V& m,
                                         Index i, int place, const Mask& by_weno) const {
    const auto is_fast = [&](Index j) { return Mask(at(kRegime, j) != ratio<V>(0)); };
    const V crest = load<V>(bottom_data[kHighest] + i);
    const V margin = ratio<V>(1, 4) * load<V>(bottom_data[kRelief] + i);
    const Mask chokes = load<V>(bottom_data[kIsCrest] + i) > ratio<V>(0) &&
                        map_.is_critical(m, at(kHead, i), crest + margin);
    const Mask own = is_fast(i);
    if (place == 0) return (chokes && by_weno) || (!chokes && own);
    const V edge = load<V>(bottom_data[kCentreBottom + place] + i);
    const Mask changes = chokes && crest - edge > V(4 * epsilon<Real>()) * abs(crest);
    // A jump may stand right behind the crest's cell.
    const Mask beside = is_fast(i + place) || (by_weno && map_.is_critical(m, at(kHead, i), crest));
    const Mask downstream = ratio<V>(place) * m > ratio<V>(0);
    return (downstream && (own || (changes && beside))) ||
           (!downstream && own && (!changes || is_fast(i + place)));
  }

  // Step 4, for a WENO value (h, m) at a place in cell i: NXS07 (3.16) and (3.21). The depth is
  // found anew only where the limiter acts on more than round-off. Where it takes off most of the
  // WENO value's excess, that value's regime is no more to be trusted than its head.
  FlowPoint<V> limited(const LineView<const Real>& bottom_data, const V& h, const V& m,
                       const V& mean_m, Index i, int place) const {
    const V b = load<V>(bottom_data[kCentreBottom + place] + i);
    FlowPoint<V> point{h, m, m / h, b};
    const V mean_head = at(kHead, i);
    const Vec<V, 2> excess{m - mean_m, map_.head(h, point.u, b) - mean_head};
    const Vec<V, 2> limits{at(kDischargeLimit, i), at(kHeadLimit, i)};
    const V noise = V(2 * epsilon<Real>());
    const Mask cuts_m = square(excess[0]) > larger(limits[0], square(V(noise * mean_m)));
    const Mask cuts_head = square(excess[1]) > larger(limits[1], square(V(noise * mean_head)));
    const Mask cuts = cuts_m || cuts_head;
    if (!any(cuts)) return point;
    point.m = select(cuts_m, V(mean_m + limits[0] / excess[0]), m);
    const V head = mean_head + select(cuts_head, V(limits[1] / excess[1]), excess[1]);
    const Mask by_weno = map_.is_supercritical(h, point.u);
    const Mask own = any(load<V>(bottom_data[kIsCrest] + i) > ratio<V>(0))
                         ? regime_on_crest(bottom_data, mean_m, i, place, by_weno)
                         : Mask(at(kRegime, i) != ratio<V>(0));
    const Mask settled = square(excess[1]) > limits[1] + limits[1];
    point.h =
        select(cuts, map_.depth(point.m, head, b, (settled && own) || (!settled && by_weno)), h);
    point.u = point.m / point.h;
    return point;
  }

  // Steps 4 and 5. At a step, the higher side is carried down through the equilibrium layer, NXS07
  // (3.27).
  void find_fluxes(const LineView<const Real>& bottom_data, const LineView<const Real>& state) {
    for_lanes<V>(0, fv_.cells + 1, [=, this, work = view(work_), out = view(fv_.fluxes)](Index i) {
      std::array<Vector, 2> sides;
      std::array<FlowPoint<V>, 2> points;
#pragma GCC unroll 2
      for (int s = 0; s < 2; ++s) {
        const Index cell = i - 1 + s;
        sides[s] = fv_.side(s, i);
        const V mean_m = load<V>(state[1] + cell);
        points[s] = limited(bottom_data, sides[s][0], sides[s][1], mean_m, cell, 1 - 2 * s);
        store_point(work, s, i, points[s]);
      }
      Vec<V, 2> layers{ratio<V>(0), ratio<V>(0)};
      const Vec<V, 2> own_depths{points[0].h, points[1].h};
      const bool has_step = any(points[0].b != points[1].b);
      if (has_step) layers = cross_layers(points);
      for (int s = 0; s < 2; ++s) {
        sides[s][0] = points[s].h;
        sides[s][1] = points[s].m;
        store_at(work[kLayer + s] + i, layers[s]);
      }
      store_vec(out, i, fv_.flux(fv_.eq, sides[0], points[0].u, sides[1], points[1].u));
      if constexpr (kSize > 2) {
        if (has_step) store_at(out[2] + i, transverse_flux(i, points, own_depths));
      }
    });
  }

  // Water keeps its velocity along a step as it goes down through the layer. Where that deepens it,
  // the Riemann solver would mix a shelf's water as fast as deep water, which is unstable. So the
  // upwind flux takes over, wholly where the depth doubles. Without a step it has no share.
  [[gnu::noinline]] V transverse_flux(Index i, const std::array<FlowPoint<V>, 2>& points,
                                      Vec<V, 2> own_depths) const {
    const V one = ratio<V>(1);
    V deepening = one;
    std::array<Vector, 2> sides;
    for (int s = 0; s < 2; ++s) {
      const V factor = points[s].h / own_depths[s];
      sides[s] = {points[s].h, points[s].m, factor * fv_.side(s, i)[2]};
      deepening = larger(factor, deepening);
    }
    const Vector flux = fv_.flux(fv_.eq, sides[0], points[0].u, sides[1], points[1].u);
    const Vector upwind = select_each(flux[0] > ratio<V>(0), sides[0], sides[1]);
    const V share = smaller(V(deepening - one), one);
    return flux[2] + share * (flux[0] * (upwind[2] / upwind[0]) - flux[2]);
  }

  // Returns each side's gain of momentum flux, NXS07 (3.33). Critical flow on top of a step may
  // continue on either branch, and takes that of the water below.
  [[gnu::noinline]] Vec<V, 2> cross_layers(std::array<FlowPoint<V>, 2>& points) const {
    Vec<V, 2> gains;
    for (int s = 0; s < 2; ++s) {
      FlowPoint<V>& own = points[s];
      const FlowPoint<V>& other = points[1 - s];
      const V head = map_.head(own.h, own.u, own.b);
      const Mask critical = map_.is_critical(own.m, head, own.b);
      const Mask supercritical = (critical && map_.is_supercritical(other.h, other.u)) ||
                                 (!critical && map_.is_supercritical(own.h, own.u));
      const Mask higher = own.b > other.b;
      const V h = select(higher, map_.depth(own.m, head, other.b, supercritical), own.h);
      const V u = select(higher, V(own.m / h), own.u);
      gains[s] = own.m * (u - own.u) + (fv_.eq.pressure(h) - fv_.eq.pressure(own.h));
      own.h = h;
      own.u = u;
    }
    return gains;
  }

  // Steps 2 and 4, at the centres of sloping cells.
  void reconstruct_centres(const LineView<const Real>& bottom_data,
                           const LineView<const Real>& state) {
    for_lanes<V>(0, fv_.cells, [=, this, work = view(work_)](Index i) {
      if (!any(load<V>(bottom_data[kRelief] + i) > ratio<V>(0))) return;
      const auto centre = [&](int c) {
        return V(load<V>(state[c] + i) +
                 weno5_centre(load_differences<V, 4>(state[c] + i - 2), fv_.epsilon));
      };
      store_point(work, 2, i,
                  limited(bottom_data, centre(0), centre(1), load<V>(state[1] + i), i, 0));
    });
  }

  // Step 6: NXS07 (3.75), with the signs of (3.33). A flat cell has no source inside it.
  V source(const LineView<const Real>& bottom_data, Index i) const {
    const auto bottom = [&](int row) { return load<V>(bottom_data[row] + i); };
    const V left_layer = at(kLayer + 1, i);
    const V right_layer = at(kLayer, i + 1);
    const V layers = right_layer - left_layer;
    const Mask sloping = bottom(kRelief) > ratio<V>(0);
    if (!any(sloping)) return layers;

    const FlowPoint<V> left = load_point(1, i, bottom(kLeftBottom));
    const FlowPoint<V> right = load_point(0, i + 1, bottom(kRightBottom));
    const FlowPoint<V> centre = load_point(2, i, bottom(kCentreBottom));
    const Vec<V, 3> parts = interior_(left, centre, right, bottom(kHighest));
    return layers + select(sloping, extrapolate(parts[0], V(parts[1] + parts[2])), ratio<V>(0));
  }

  FiniteVolume<Eq> fv_;
  DepthMap<Real> map_;
  ReferenceHead<V> reference_head_;
  CellSource<Real> interior_;
  Field<Real> work_;
};

}  // namespace

SchemeEntry fv_weno5_moving() {
  return {finite_volume_claims({.name = "fv-weno5-moving",
                                .summary = "Finite volume WENO with an equilibrium limiter",
                                .paper = "Noelle, Xing and Shu 2007",
                                .order = 4,
                                .preserves = Preserves::moving,
                                .conditions = {{Requirement::wet},
                                               {Requirement::jump_on_edge},
                                               {Requirement::no_jump, "flux", "lf"}},
                                .order_conditions = {{"source-limiter", "off", 3}},
                                .options = {source_limiter_option()}}),
          LineSchemeFactory<NoelleXingShu, ShallowWater1D, ShallowWater2D>{}, WithDoubleDouble{}};
}

}  // namespace weir::detail
