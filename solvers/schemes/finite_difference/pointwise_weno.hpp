// Finite difference WENO with the source term added as a point value. It is not balanced.
#pragma once

#include "solvers/fluxes/flux_splitting.hpp"
#include "solvers/sweeps/sweep_1d.hpp"

namespace weir::detail {

template <EquationsType Eq, class Weno>
class PointwiseWeno {
 public:
  using V = typename Eq::V;
  using Real = typename Eq::Real;
  static constexpr int kSize = Eq::kSize;

  PointwiseWeno(const Line<Real>& line, const Options& options)
      : split_(line, options),
        inverse_width_(Real(1) / line.width()),
        cells_(line.cells()),
        fluxes_(line.make_field(kSize)) {}

  static Field<Real> precompute_bottom(const Line<Real>& line) { return precompute_slopes(line); }

  Real rate(const Stage<Real>& /*stage*/, const LineView<const Real>& slope,
            const LineView<const Real>& state, const LineView<Real>& rate) {
    const LineView<Real> fluxes = view(fluxes_);
    const auto damp = [](int, const auto& plus, const auto& minus, const V& epsilon) {
      return V(Weno::template damping<1>(plus, epsilon) -
               Weno::template damping<-1>(minus, epsilon));
    };
    const Real speed = split_.for_edges(
        state, [=](Index i) { return load<V>(state[0] + i); },
        [=](Index i, const auto& /*waves*/, const auto& flux) {
          store_vec(fluxes, i, flux(damp));
        });
    difference_fluxes<V, kSize>(cells_, inverse_width_, fluxes, rate, [=, this](Index i) {
      return split_.equations().source(load_vec<V, kSize>(state, i), load<V>(slope[0] + i));
    });
    return speed;
  }

  const Real* mass_flux() const { return fluxes_.row(0); }

 private:
  SplitFlux<Eq, Weno::kRadius> split_;
  V inverse_width_;
  Index cells_;
  Field<Real> fluxes_;
};

}  // namespace weir::detail
