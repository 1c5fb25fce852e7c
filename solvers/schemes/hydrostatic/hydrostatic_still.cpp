// Hydrostatic reconstruction to second order, which keeps any lake with dry land.
// Audusse, Bouchut, Bristeau, Klein and Perthame, SIAM J. Sci. Comput. 25 (2004) 2050-2065.
// Chen and Noelle, SIAM J. Numer. Anal. 55 (2017) 758-784.
//
// All is written in differences, so that each term vanishes by itself in a lake, and a film keeps
// its digits on high ground.
#include <limits>

#include "solvers/equations/shallow_water.hpp"
#include "solvers/reconstruction/minmod.hpp"
#include "solvers/sweeps/sweep_1d.hpp"

namespace weir::detail {
namespace {

template <EquationsType Eq>
class ChenNoelle {
 public:
  using V = typename Eq::V;
  using Real = typename Eq::Real;

  ChenNoelle(const Line<Real>& line, const Options& options)
      : g_(line.mesh().gravity()),
        theta_(minmod_parameter<Real>(options)),
        dry_(from_decimal<Real>(options.at("dry"))),
        fall_(options.at("form") == "chen-noelle" ? 1 : 0),
        width_(line.width()),
        cells_(line.cells()),
        work_(line.make_field(kWorkSize)) {}

  /// The rise from each cell to the next.
  static Field<Real> precompute_bottom(const Line<Real>& line) {
    Field<Real> rises = line.make_field(1);
    for (Index i = -2; i <= line.cells(); ++i)
      rises(0, i) = line.cell_bottom(i + 1) - line.cell_bottom(i);
    return rises;
  }

  Real rate(const Stage<Real>& /*stage*/, const LineView<const Real>& rises,
            const LineView<const Real>& state, const LineView<Real>& rate) {
    find_velocities(state);
    reconstruct(rises[0], state[0]);
    const Real speed = find_fluxes(rises[0], state[0]);
    add_up(state, speed, rate);
    return speed;
  }

  const Real* mass_flux() const { return work_.row(kMass); }

 private:
  static constexpr int kAxes = Eq::kDimensions;

  // Changes are from the middle of a cell to its right edge, and fluxes at its left edge.
  enum Work {
    kVelocity,
    kLeftVelocity = kVelocity + kAxes,
    kRightVelocity = kLeftVelocity + kAxes,
    kDepthChange = kRightVelocity + kAxes,
    kSurfaceChange,
    kMass,
    kCarried,
    kLeftForce = kCarried + kAxes,  // on the cell before the edge
    kRightForce,
    kWorkSize
  };

  void find_velocities(const LineView<const Real>& state) {
    for_lanes<V>(-2, cells_ + 2, [=, dry = V(dry_), work = view(work_)](Index i) {
      const V h = load<V>(state[0] + i);
      const V inverse = select(h > dry, V(ratio<V>(1) / larger(h, dry)), ratio<V>(0));
      store_vec(work.from(kVelocity), i, inverse * load_vec<V, kAxes>(state.from(1), i));
    });
  }

  // With a steep limiter, the surfaces of two cells may overlap at their edge. That would dam up
  // water thinner than the overlap, which the slope would then speed up without end.
  void reconstruct(const Real* rises, const Real* depth) {
    for_lanes<V>(
        -1, cells_ + 1, [=, steep = V(theta_), dry = V(dry_), work = view(work_)](Index i) {
          const Vec<V, 3> h{load<V>(depth + i - 1), load<V>(depth + i), load<V>(depth + i + 1)};
          const Vec<V, 2> rise{load<V>(rises + i - 1), load<V>(rises + i)};
          const Vec<V, 2> deepening{h[1] - h[0], h[2] - h[1]};
          const MaskOf<V> is_thin = smaller(smaller(h[0], h[2]), h[1]) < abs(rise[1] - rise[0]);
          const V theta = select(is_thin, ratio<V>(1), steep);
          const V change = larger(smaller(half_minmod(deepening, theta), h[1]), V(-h[1]));
          store_at(work[kDepthChange] + i, change);
          store_at(work[kSurfaceChange] + i, half_minmod(deepening + rise, theta));
          // A steeper limiter of the velocity would leave ripples behind a shock.
          // The deeper edge gets the smaller share of the change, so that the cell keeps its
          // discharge.
          const V lean = change / larger(h[1], dry);
          for (int axis = 0; axis < kAxes; ++axis) {
            const Real* u = work[kVelocity + axis] + i;
            const V slope = half_minmod(load_differences<V, 2>(u - 1), ratio<V>(1));
            store_at(work[kLeftVelocity + axis] + i, V(load<V>(u) - (ratio<V>(1) + lean) * slope));
            store_at(work[kRightVelocity + axis] + i, V(load<V>(u) + (ratio<V>(1) - lean) * slope));
          }
        });
  }

  // HLL between the water of both sides that stands above the higher bottom. Each side's force
  // leaves out its own pressure, which the cell's slope accounts for.
  Real find_fluxes(const Real* rises, const Real* depth) {
    V fastest = ratio<V>(0);
    // Rounding could take more from such a sliver than it has.
    const V sliver = V(std::numeric_limits<Real>::min() / square(epsilon<Real>()));
    for_lanes<V>(
        0, cells_ + 1,
        [=, &fastest, g = V(g_), fall = V(fall_), dry = V(dry_), work = view(work_)](Index i) {
          const V zero = ratio<V>(0);
          const auto both = [&](int row) {
            return V(load<V>(work[row] + i - 1) + load<V>(work[row] + i));
          };
          const Vec<V, 2> h{load<V>(depth + i - 1) + load<V>(work[kDepthChange] + i - 1),
                            load<V>(depth + i) - load<V>(work[kDepthChange] + i)};
          const Vec<V, 2> u{load<V>(work[kRightVelocity] + i - 1),
                            load<V>(work[kLeftVelocity] + i)};
          const V step = load<V>(rises + i - 1) + (both(kDepthChange) - both(kSurfaceChange));
          const Vec<V, 2> over{h[0] - larger(step, zero), h[1] + smaller(step, zero)};
          const auto above =
              Vec<V, 2>::generate([&](int k) { return select(over[k] > sliver, over[k], zero); });

          const Vec<V, 2> c{sqrt(g * h[0]), sqrt(g * h[1])};
          const V ahead = larger(larger(V(u[0] + c[0]), V(u[1] + c[1])), zero);
          const V back = smaller(smaller(V(u[0] - c[0]), V(u[1] - c[1])), zero);
          const V inverse =
              ratio<V>(1) / larger(V(ahead - back), V(std::numeric_limits<Real>::min()));
          const Vec<V, 2> share{ahead * inverse, back * inverse};
          const Vec<V, 2> flow{share[0] * (u[0] - back) * above[0],
                               share[1] * (ahead - u[1]) * above[1]};
          const V mass = flow[0] + flow[1];
          store_at(work[kMass] + i, mass);
          store_at(work[kCarried] + i, V(flow[0] * u[0] + flow[1] * u[1]));
          if constexpr (kAxes == 2) {
            store_at(work[kCarried + 1] + i,
                     V(larger(mass, zero) * load<V>(work[kRightVelocity + 1] + i - 1) +
                       smaller(mass, zero) * load<V>(work[kLeftVelocity + 1] + i)));
          }

          // Chen and Noelle's form adds the weight of water that falls over a step onto a lower
          // surface.
          const V push = ratio<V>(1, 2) * g * (above[1] + above[0]) * (above[1] - above[0]);
          const auto falling = [&](int k) {
            return select(h[k] > dry, V(fall * g * h[k] * smaller(over[1 - k], zero)), zero);
          };
          store_at(work[kLeftForce] + i, V(share[1] * push - falling(0)));
          store_at(work[kRightForce] + i, V(falling(1) - share[0] * push));
          fastest = larger(larger(ahead, V(-back)), fastest);
        });
    return largest_lane(fastest);
  }

  // A dry cell feels no slope and sheds its discharge, which would give any inflow a huge velocity.
  void add_up(const LineView<const Real>& state, const Real& speed, const LineView<Real>& rate) {
    for_lanes<V>(0, cells_,
                 [=, g = V(g_), dry = V(dry_), inverse_width = V(Real(1) / width_),
                  work = view(work_)](Index i) {
                   const V h = load<V>(state[0] + i);
                   const V slope = ratio<V>(2) * g * h * load<V>(work[kSurfaceChange] + i);
                   auto net = load_vec<V, kAxes + 1>(work.from(kMass), i) -
                              load_vec<V, kAxes + 1>(work.from(kMass), i + 1);
                   net[1] += load<V>(work[kRightForce] + i) + load<V>(work[kLeftForce] + i + 1) -
                             select(h > dry, slope, ratio<V>(0));
                   for (int c = 1; c <= kAxes; ++c)
                     net[c] -= select(h > dry, ratio<V>(0), V(V(speed) * load<V>(state[c] + i)));
                   store_vec(rate, i, inverse_width * net);
                 });
  }

  Real g_;
  Real theta_;
  Real dry_;
  Real fall_;  ///< 1 in Chen and Noelle's form, and 0 in the other
  Real width_;
  Index cells_;
  Field<Real> work_;
};

}  // namespace

SchemeEntry hydrostatic_still() {
  return {
      {.name = "hydrostatic-still",
       .summary = "Hydrostatic reconstruction with dry land",
       .paper = "Chen and Noelle 2017; Audusse et al. 2004",
       .dimensions = 2,
       .order = 2,
       .sampling = Sampling::average,
       .preserves = Preserves::still,
       .positive = true,
       .ghosts = 2,
       .stepper = "ssp-rk2",
       .cfl = "0.45",
       .options = {{"form", "chen-noelle", {"chen-noelle", "audusse"}, "of the force at a step"},
                   minmod_option(),
                   dry_option()},
       .declares_units = true,
       .shores = true},
      LineSchemeFactory<ChenNoelle, ShallowWater1D, ShallowWater2D>{}};
}

}  // namespace weir::detail
