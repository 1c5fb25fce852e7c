// The finite difference flux of Jiang and Shu: Lax-Friedrichs splitting in characteristic
// fields, for any equations and any upwind reconstruction. It is written as a central flux, which
// needs no fields, less a damping in each field.
// XS05: Xing and Shu, J. Comput. Phys. 208 (2005) 206-227, Section 2.
#pragma once

#include "solvers/detail/line.hpp"
#include "solvers/detail/weno5.hpp"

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

  /// The differences along one upwind stencil.
  using Upwind = Vec<V, 2 * Radius - 2>;

  SplitFlux(const Line<Real>& line, const Options& options)
      : eq_(line.mesh()),
        epsilon_(Real(4) * from_decimal<Real>(options.at("epsilon"))),
        cells_(line.cells()),
        local_(options.at("splitting") == "llf"),
        has_wall_(line.has_wall()),
        work_(line.make_field(kWorkSize)) {}

  const Eq& equations() const { return eq_; }

  /// Evaluates every point of the line, and returns the largest wave speed. The viscosity will
  /// act on `first` in place of the state's first component.
  Real prepare(const Strip<const Real>& state, const Real* first) {
    const Real speed = evaluate_points(state);
    for_lanes<V>(1 - Radius, cells_ + Radius, [=, work = strip(work_)](Index i) {
      for (int c = 0; c < kSize; ++c) {
        store_at(work[kFluxJump + c] + i, load_differences<V, 1>(work[kFlux + c] + i - 1)[0]);
        store_at(work[kJump + c] + i,
                 load_differences<V, 1>((c == 0 ? first : state[c]) + i - 1)[0]);
      }
    });
    return speed;
  }

  /// The waves at the left edge of cell i.
  typename Eq::Waves waves(Index i) const {
    return eq_.waves(eq_.roe_mean(at(kRoe, i - 1), at(kRoe, i)));
  }

  /// The flux at the left edge of cell i. `damp(k, plus, minus, epsilon)` returns, for field k,
  /// the damping of the right-going flux less that of the left-going one, as `Weno5` defines it.
  template <class Damp>
  Vector flux(Index i, const typename Eq::Waves& waves, const Damp& damp) const {
    constexpr int kGaps = 2 * Radius - 1;
    const Vector alpha = local_ ? local_speeds(i) : alpha_;
    Vector damping;
#pragma GCC unroll 3
    for (int k = 0; k < kSize; ++k) {
      Upwind plus;  // twice those of XS05 (2.3) and (2.4)
      Upwind minus;
#pragma GCC unroll 9
      for (int m = 0; m < kGaps; ++m) {
        const Index j = i + 1 - Radius + m;
        const V df = waves.to_waves(at(kFluxJump, j))[k];
        const V viscosity = alpha[k] * waves.to_waves(at(kJump, j))[k];
        if (m < kGaps - 1) plus[m] = df + viscosity;
        if (m > 0) minus[m - 1] = df - viscosity;
      }
      damping[k] = damp(k, plus, minus, V(epsilon_ * square(waves.gain(k))));
    }
    const Vector curvature = at(kFluxJump, i + 1) - at(kFluxJump, i - 1);
    return ratio<V>(1, 2) * (at(kFlux, i - 1) + at(kFlux, i)) -
           ratio<V>(1, 24) * (curvature + curvature + waves.from_waves(damping));
  }

 private:
  // At each point, then across each point's left edge.
  enum Work {
    kFlux,
    kSpeeds = kSize,
    kRoe = 2 * kSize,
    kFluxJump = 3 * kSize,
    kJump = 4 * kSize,
    kWorkSize = 5 * kSize
  };

  Vector at(int first, Index i) const { return load_vec<V, kSize>(strip(work_).from(first), i); }

  Real evaluate_points(const Strip<const Real>& state) {
    Vector fastest = Vector::generate([](int) { return ratio<V>(0); });
    for_lanes<V>(-Radius, cells_ + Radius,
                 [&fastest, state, eq = eq_, local = local_, work = strip(work_)](Index i) {
                   const auto point = eq.evaluate(load_vec<V, kSize>(state, i));
                   for (int k = 0; k < kSize; ++k) {
                     const V speed = abs(point.speeds[k]);
                     store_at(work[kFlux + k] + i, point.flux[k]);
                     store_at(work[kRoe + k] + i, point.roe[k]);
                     if (local) store_at(work[kSpeeds + k] + i, speed);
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

  Vector local_speeds(Index i) const {
    Vector top = at(kSpeeds, i - Radius);
    for (int m = 1 - Radius; m < Radius; ++m) {
      const Vector next = at(kSpeeds, i + m);
      for (int k = 0; k < kSize; ++k) top[k] = larger(top[k], next[k]);
    }
    return top;
  }

  Eq eq_;
  V epsilon_;
  Vector alpha_{};
  Index cells_;
  bool local_;
  bool has_wall_;
  Field<Real> work_;
};

}  // namespace weir::detail
