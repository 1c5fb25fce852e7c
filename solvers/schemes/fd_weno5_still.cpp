// Finite difference WENO that keeps the lake at rest.
// XS05: Xing and Shu, J. Comput. Phys. 208 (2005) 206-227, Section 3.
#include "solvers/detail/line_scheme.hpp"
#include "solvers/detail/shallow_water.hpp"
#include "solvers/detail/split_flux.hpp"
#include "solvers/detail/weno5.hpp"

namespace weir::detail {
namespace {

/// The linear operator that the flux's nonlinear weights define at one edge, XS05 (3.5), for the
/// second component of a vector (0, q).
///
/// The paper's operator also gives the source a first component. That would lose mass, and it
/// vanishes for a lake at rest, so it is left out.
template <class V>
class FrozenWeights {
 public:
  /// XS05 (3.8): one half of the source goes with each wind.
  void add_wave(const V& share, const Vec<V, 4>& plus, const Vec<V, 4>& minus) {
    const V half_share = ratio<V>(1, 2) * share;
    gaps_[0] += half_share * plus[0];
    for (int m = 1; m < 4; ++m) gaps_[m] += half_share * (plus[m] - minus[4 - m]);
    gaps_[4] -= half_share * minus[0];
  }

  /// The value at the left edge of the cell that `q` points at.
  V at_edge(const RealOf<V>* q) const {
    return ratio<V>(1, 2) * (load<V>(q - 1) + load<V>(q)) +
           dot(gaps_, load_differences<V, 5>(q - 3));
  }

 private:
  Vec<V, 5> gaps_ = Vec<V, 5>::generate([](int) { return ratio<V>(0); });
};

template <class Eq>
class XingShu {
 public:
  using V = typename Eq::V;
  using Real = typename Eq::Real;
  using Vector = typename Eq::Vector;
  static constexpr int kSize = Eq::kSize;
  enum Bed { kBottom, kBottomPressure };

  XingShu(const Line<Real>& line, const Options& options)
      : split_(line, options),
        epsilon_(from_decimal<Real>(options.at("epsilon"))),
        inverse_width_(Real(1) / line.width()),
        cells_(line.cells()),
        surface_(line.make_field(1)),
        edge_bottom_(line.make_field(1)),
        fluxes_(line.make_field(kSize)) {}

  static Field<Real> survey(const Line<Real>& line) {
    Field<Real> bed = line.make_field(2);
    for (Index i = -line.ghosts(); i < line.cells() + line.ghosts(); ++i) {
      bed(kBottom, i) = line.bottom(i);
      bed(kBottomPressure, i) = line.mesh().gravity() / Real(2) * square(bed(kBottom, i));
    }
    return bed;
  }

  Real rate(const Stage<Real>& /*stage*/, const Strip<const Real>& bed,
            const Strip<const Real>& state, const Strip<Real>& rate) {
    const Real speed = split_.prepare(state);
    find_surface(bed, state);
    find_fluxes(bed, state);
    add_up(rate);
    return speed;
  }

  const Real* mass_flux() const { return fluxes_.row(0); }

 private:
  void find_surface(const Strip<const Real>& bed, const Strip<const Real>& state) {
    for_lanes<V>(-Weno5::kRadius, cells_ + Weno5::kRadius, [=, surface = surface_.row(0)](Index i) {
      store_at(surface + i, V(load<V>(state[0] + i) + load<V>(bed[kBottom] + i)));
    });
  }

  // Steps 2 and 3 of the paper's summary.
  void find_fluxes(const Strip<const Real>& bed, const Strip<const Real>& state) {
    std::array<const Real*, kSize> viscous;  // XS05 (3.7): the surface stands in for the depth
    for (int c = 0; c < kSize; ++c) viscous[c] = c == 0 ? surface_.row(0) : state[c];
    const Strip<Real> fluxes = strip(fluxes_);
    Real* edge_bottom = edge_bottom_.row(0);

    for_lanes<V>(0, cells_ + 1, [=, this](Index i) {
      const auto waves = split_.waves(i);
      FrozenWeights<V> weights;
      Vector flux = split_.flux(i, waves, viscous, [&](int k, const auto& plus, const auto& minus) {
        const Vec<V, 4> rightward = Weno5::coefficients(plus, epsilon_);
        const Vec<V, 4> leftward = Weno5::coefficients(minus, epsilon_);
        if (k < 2) weights.add_wave(waves.momentum_share(k), rightward, leftward);
        return dot(rightward, plus) - dot(leftward, minus);
      });
      flux[1] -= weights.at_edge(bed[kBottomPressure] + i);
      store_vec(fluxes, i, flux);
      store_at(edge_bottom + i, weights.at_edge(bed[kBottom] + i));
    });
  }

  // Step 4, with the remaining source of XS05 (3.1), -g (h + b) b_x.
  void add_up(const Strip<Real>& rate) {
    const Real* surface = surface_.row(0);
    const Real* edge_bottom = edge_bottom_.row(0);
    difference_fluxes<V, kSize>(cells_, inverse_width_, strip(fluxes_), rate, [=, this](Index i) {
      const V slope = inverse_width_ * load_differences<V, 1>(edge_bottom + i)[0];
      return split_.equations().source(Vector{load<V>(surface + i)}, slope);
    });
  }

  SplitFlux<Eq, Weno5::kRadius> split_;
  V epsilon_;
  V inverse_width_;
  Index cells_;
  Field<Real> surface_;
  Field<Real> edge_bottom_;
  Field<Real> fluxes_;
};

}  // namespace

SchemeEntry fd_weno5_still() {
  return {{.name = "fd-weno5-still",
           .summary = "Finite difference WENO with the source split to match the flux",
           .paper = "Xing and Shu 2005",
           .dimensions = 2,
           .order = 5,
           .preserves = Preserves::still,
           .conditions = {{Requirement::wet}},
           .ghosts = Weno5::kRadius,
           .stepper = "rk4",
           .cfl = "0.6",
           .options = {splitting_option(), weno_epsilon_option("1e-6")}},
          LineSchemeFactory<XingShu, ShallowWater1D, ShallowWater2D>{}};
}

}  // namespace weir::detail
