// Finite volume WENO that keeps the lake at rest: it reconstructs the surface, joins the cells
// by hydrostatic reconstruction, and extrapolates the source as NXS07 (3.73) does.
#include "solvers/fluxes/source_quadrature.hpp"
#include "solvers/schemes/finite_volume/finite_volume.hpp"

namespace weir::detail {
namespace {

template <EquationsType Eq>
class Hydrostatic {
 public:
  using V = typename Eq::V;
  using Real = typename Eq::Real;
  using Vector = typename Eq::Vector;
  static constexpr int kSize = Eq::kSize;

  Hydrostatic(const Line<Real>& line, const Options& options)
      : fv_(line, options), work_(line.make_field(kWorkSize)) {}

  static Field<Real> precompute_bottom(const Line<Real>& line) {
    return precompute_cell_bottom(line);
  }

  Real rate(const Stage<Real>& /*stage*/, const LineView<const Real>& bottom_data,
            const LineView<const Real>& state, const LineView<Real>& rate) {
    const Real speed = fv_.prepare(state);
    for_lanes<V>(-3, fv_.cells + 3, [=, surface = work_.row(kSurface)](Index i) {
      const V h = load<V>(state[0] + i);
      const V b = load<V>(bottom_data[kMeanBottom] + i);
      store_at(surface + i, V(h + b));
    });
    find_fluxes(bottom_data, state);
    difference_fluxes<V, kSize>(
        fv_.cells, fv_.inverse_width, view(fv_.fluxes), rate, [=, this](Index i) {
          return momentum_only<Vector>(V(fv_.inverse_width * source(bottom_data, i)));
        });
    return speed;
  }

  const Real* mass_flux() const { return fv_.fluxes.row(0); }

 private:
  // At each cell's left edge: the depth on either side, and the force of a step there.
  enum Work { kDepth, kStepForce = kDepth + 2, kSurface = kStepForce + 2, kWorkSize };

  // Hydrostatic reconstruction: the lower side keeps only its water above the higher bottom.
  static Vector over_step(const Vector& side, const V& own_b, const V& other_b) {
    const MaskOf<V> is_lower = own_b < other_b;
    if (!any(is_lower)) return side;
    const V& h = side[0];
    const V over = larger(V(h - (other_b - own_b)), V(V(epsilon<Real>()) * h));
    return select_each(is_lower, V(over / h) * side, side);
  }

  void find_fluxes(const LineView<const Real>& bottom_data, const LineView<const Real>& state) {
    for_lanes<V>(0, fv_.cells + 1, [=, this, work = view(work_), out = view(fv_.fluxes)](Index i) {
      std::array<Vector, 2> sides = fv_.edge_increments(i, work[kSurface], state);
      const Vec<V, 2> b{load<V>(bottom_data[kRightBottom] + i - 1),
                        load<V>(bottom_data[kLeftBottom] + i)};
      Vec<V, 2> u;
      for (int s = 0; s < 2; ++s) {
        Vector average = load_vec<V, kSize>(state, i - 1 + s);
        const V surface = load<V>(work[kSurface] + i - 1 + s);
        average[0] = surface - b[s];
        sides[s] = average + sides[s];
        const V h = sides[s][0];
        u[s] = sides[s][1] / h;
        sides[s] = over_step(sides[s], b[s], b[1 - s]);
        store_at(work[kDepth + s] + i, h);
        store_at(work[kStepForce + s] + i, V(fv_.eq.pressure(h) - fv_.eq.pressure(sides[s][0])));
      }
      store_vec(out, i, fv_.flux(fv_.eq, sides[0], u[0], sides[1], u[1]));
    });
  }

  V source(const LineView<const Real>& bottom_data, Index i) const {
    const LineView<const Real> work = view(work_);
    const V left_force = load<V>(work[kStepForce + 1] + i);
    const V right_force = load<V>(work[kStepForce] + i + 1);
    const V left_b = load<V>(bottom_data[kLeftBottom] + i);
    const V centre_b = load<V>(bottom_data[kCentreBottom] + i);
    const V right_b = load<V>(bottom_data[kRightBottom] + i);
    const V steps = left_force - right_force;
    const Vec<V, 2> rise{centre_b - left_b, right_b - centre_b};
    if (!any(rise[0] != ratio<V>(0) || rise[1] != ratio<V>(0))) return steps;

    const V left_h = load<V>(work[kDepth + 1] + i);
    const V right_h = load<V>(work[kDepth] + i + 1);
    const V surface = load<V>(work[kSurface] + i);
    const Vec<V, 4> surface_differences = load_differences<V, 4>(work[kSurface] + i - 2);
    const V centre_h = (surface - centre_b) + weno5_centre(surface_differences, fv_.epsilon);
    const V& g = fv_.eq.g();
    const V whole = hydrostatic_source(g, left_h, right_h, V(rise[0] + rise[1]));
    const V halves = hydrostatic_source(g, left_h, centre_h, rise[0]) +
                     hydrostatic_source(g, centre_h, right_h, rise[1]);
    return steps + extrapolate(whole, halves);
  }

  FiniteVolume<Eq> fv_;
  Field<Real> work_;
};

}  // namespace

SchemeEntry fv_weno5_still() {
  return {finite_volume_claims({.name = "fv-weno5-still",
                                .summary = "Finite volume WENO with hydrostatic reconstruction",
                                .paper = "Noelle, Xing and Shu 2007",
                                .order = 4,
                                .preserves = Preserves::still,
                                .conditions = {{Requirement::wet}}}),
          LineSchemeFactory<Hydrostatic, ShallowWater1D, ShallowWater2D>{}, WithDoubleDouble{}};
}

}  // namespace weir::detail
