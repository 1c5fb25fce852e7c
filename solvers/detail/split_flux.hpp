// The finite difference flux of Jiang and Shu: Lax-Friedrichs splitting in characteristic
// fields, for any equations and any upwind reconstruction.
// XS05: Xing and Shu, J. Comput. Phys. 208 (2005) 206-227, Section 2.
#pragma once

#include "solvers/detail/line.hpp"
#include "solvers/detail/vec.hpp"

namespace weir::detail {

inline Option splitting_option() {
  return {"splitting",
          "lf",
          {"lf", "llf"},
          "Lax-Friedrichs speeds from the whole grid line, or from each stencil"};
}

/// Each flux uses `Radius` points on either side of its edge.
template <class Eq, int Radius>
class SplitFlux {
 public:
  using V = typename Eq::V;
  using Real = typename Eq::Real;
  using Vector = typename Eq::Vector;
  static constexpr int kSize = Eq::kSize;

  /// The differences along one upwind stencil, listed in the direction of its wind.
  using Upwind = Vec<V, 2 * Radius - 2>;

  SplitFlux(const Line<Real>& line, const Options& options)
      : eq_(line.mesh()),
        cells_(line.cells()),
        local_(options.at("splitting") == "llf"),
        has_wall_(line.has_wall()),
        flux_(line.make_field(kSize)),
        speeds_(line.make_field(kSize)),
        roe_(line.make_field(kSize)) {}

  const Eq& equations() const { return eq_; }

  /// Evaluates every point of the line, and returns the largest wave speed.
  Real prepare(const Strip<const Real>& state) {
    Vector fastest = Vector::generate([](int) { return ratio<V>(0); });
    for_lanes<V>(-Radius, cells_ + Radius,
                 [&fastest, state, eq = eq_, flux = strip(flux_), speeds = strip(speeds_),
                  roe = strip(roe_)](Index i) {
                   const auto point = eq.evaluate(load_vec<V, kSize>(state, i));
                   store_vec(flux, i, point.flux);
                   store_vec(roe, i, point.roe);
                   for (int k = 0; k < kSize; ++k) {
                     const V speed = abs(point.speeds[k]);
                     store_at(speeds[k] + i, speed);
                     fastest[k] = larger(speed, fastest[k]);
                   }
                 });
    for (int k = 0; k < kSize; ++k) alpha_[k] = V(largest_lane(fastest[k]));
    const V top = larger(alpha_[0], alpha_[1]);
    // Behind a wall lies the line's mirror image, in which the two outer waves trade places.
    // With unequal speeds for them, mass would pass through the wall.
    if (has_wall_) alpha_[0] = alpha_[1] = top;
    return largest_lane(top);
  }

  /// The waves at the left edge of cell i.
  typename Eq::Waves waves(Index i) const {
    return eq_.roe_waves(load_vec<V, kSize>(strip(roe_), i - 1),
                         load_vec<V, kSize>(strip(roe_), i));
  }

  /// The flux at the left edge of cell i. The viscosity acts on the components of `viscous`.
  /// `reconstruct(k, plus, minus)` returns, for field k, the increment of the right-going flux
  /// less that of the left-going one.
  template <class Reconstruct>
  Vector flux(Index i, const typename Eq::Waves& waves,
              const std::array<const Real*, kSize>& viscous, const Reconstruct& reconstruct) const {
    constexpr int kGaps = 2 * Radius - 1;
    const V half = ratio<V>(1, 2);
    const Vector alpha = local_ ? local_speeds(i) : alpha_;
    const Strip<const Real> f = strip(flux_);

    std::array<Upwind, kSize> plus;
    std::array<Upwind, kSize> minus;
    Vector jump;
#pragma GCC unroll 9
    for (int m = 0; m < kGaps; ++m) {  // XS05 (2.3), (2.4)
      const Index j = i - Radius + m;
      const Vector df = waves.to_waves(load_vec<V, kSize>(f, j + 1) - load_vec<V, kSize>(f, j));
      const Vector du = waves.to_waves(Vector::generate(
          [&](int c) { return load<V>(viscous[c] + j + 1) - load<V>(viscous[c] + j); }));
      for (int k = 0; k < kSize; ++k) {
        const V viscosity = alpha[k] * du[k];
        if (m < kGaps - 1) plus[k][m] = half * (df[k] + viscosity);
        if (m > 0) minus[k][kGaps - 1 - m] = half * (df[k] - viscosity);
        if (m == Radius - 1) jump[k] = half * viscosity;
      }
    }

    Vector upwinding;
#pragma GCC unroll 3
    for (int k = 0; k < kSize; ++k) upwinding[k] = reconstruct(k, plus[k], minus[k]) - jump[k];
    return half * (load_vec<V, kSize>(f, i - 1) + load_vec<V, kSize>(f, i)) +
           waves.from_waves(upwinding);
  }

 private:
  Vector local_speeds(Index i) const {
    return Vector::generate([&](int k) {
      const Real* speeds = speeds_.row(k) + i;
      V top = load<V>(speeds - Radius);
      for (int m = 1 - Radius; m < Radius; ++m) top = larger(top, load<V>(speeds + m));
      return top;
    });
  }

  Eq eq_;
  Vector alpha_{};
  Index cells_;
  bool local_;
  bool has_wall_;
  Field<Real> flux_;
  Field<Real> speeds_;
  Field<Real> roe_;
};

}  // namespace weir::detail
