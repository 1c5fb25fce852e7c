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
      store_at(surface + i, V(load<V>(state[0] + i) + load<V>(bottom_data[kMeanBottom] + i)));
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
  // At each cell's left edge: the depth on either side, and the push of a step there.
  enum Work { kDepth, kStepForce = kDepth + 2, kSurface = kStepForce + 2, kWorkSize };

  void find_fluxes(const LineView<const Real>& bottom_data, const LineView<const Real>& state) {
    for_lanes<V>(0, fv_.cells + 1, [=, this, work = view(work_), out = view(fv_.fluxes)](Index i) {
      std::array<Vector, 2> sides = fv_.edge_increments(i, work[kSurface], state);
      const Vec<V, 2> b{load<V>(bottom_data[kRightBottom] + i - 1),
                        load<V>(bottom_data[kLeftBottom] + i)};
      Vec<V, 2> u;
      for (int s = 0; s < 2; ++s) {
        Vector average = load_vec<V, kSize>(state, i - 1 + s);
        average[0] = load<V>(work[kSurface] + i - 1 + s) - b[s];
        sides[s] = average + sides[s];
        const V h = sides[s][0];
        u[s] = sides[s][1] / h;
        if (const MaskOf<V> is_lower = b[s] < b[1 - s]; any(is_lower)) {
          const V over = larger(V(h - (b[1 - s] - b[s])), V(epsilon<Real>() * h));
          sides[s] = select_each(is_lower, V(over / h) * sides[s], sides[s]);
        }
        store_at(work[kDepth + s] + i, h);
        store_at(work[kStepForce + s] + i, V(fv_.eq.pressure(h) - fv_.eq.pressure(sides[s][0])));
      }
      store_vec(out, i, fv_.flux(fv_.eq, sides[0], u[0], sides[1], u[1]));
    });
  }

  V source(const LineView<const Real>& bottom_data, Index i) const {
    const LineView<const Real> work = view(work_);
    const V steps = load<V>(work[kStepForce + 1] + i) - load<V>(work[kStepForce] + i + 1);
    const V centre_b = load<V>(bottom_data[kCentreBottom] + i);
    const Vec<V, 2> rise{centre_b - load<V>(bottom_data[kLeftBottom] + i),
                         load<V>(bottom_data[kRightBottom] + i) - centre_b};
    if (!any(rise[0] != ratio<V>(0) || rise[1] != ratio<V>(0))) return steps;
    const V left = load<V>(work[kDepth + 1] + i);
    const V right = load<V>(work[kDepth] + i + 1);
    const V centre = (load<V>(work[kSurface] + i) - centre_b) +
                     weno5_centre(load_differences<V, 4>(work[kSurface] + i - 2), fv_.epsilon);
    const V& g = fv_.eq.g();
    return steps + extrapolate(hydrostatic_source(g, left, right, V(rise[0] + rise[1])),
                               V(hydrostatic_source(g, left, centre, rise[0]) +
                                 hydrostatic_source(g, centre, right, rise[1])));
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
          LineSchemeFactory<Hydrostatic, ShallowWater1D, ShallowWater2D>{}};
}

}  // namespace weir::detail
