// Approximate Riemann solvers for shallow water.
#pragma once

#include "solvers/equations/equations_type.hpp"
#include "solvers/numbers/vec.hpp"
#include "support/text/names.hpp"

namespace weir::detail {

inline Option flux_option() {
  return {"flux",
          "hll",
          {"hll", "roe", "lf"},
          "HLL with Einfeldt's speeds, Roe's without an entropy fix, or local Lax-Friedrichs"};
}

template <EquationsType Eq>
class RiemannSolver {
 public:
  using V = typename Eq::V;
  using Vector = typename Eq::Vector;

  explicit RiemannSolver(const Options& options)
      : kind_(static_cast<Kind>(index_of("flux", options.at("flux"), flux_option().choices))) {}

  /// HLL and Roe both hold a stationary shock exactly. The velocities come with the states.
  Vector operator()(const Eq& eq, const Vector& left, const V& left_u, const Vector& right,
                    const V& right_u) const {
    const auto a = eq.evaluate(left, left_u);
    const auto b = eq.evaluate(right, right_u);
    const Vector jump = right - left;
    const V half = ratio<V>(1, 2);
    if (kind_ == Kind::lf) {
      const V speed =
          larger(larger(a.speeds[1], b.speeds[1]), V(-smaller(a.speeds[0], b.speeds[0])));
      return half * (a.flux + b.flux - speed * jump);
    }
    const auto waves = eq.waves(eq.roe_mean(a.roe, b.roe));
    if (kind_ == Kind::roe) {
      Vector strengths = waves.to_waves(jump);
      for (int k = 0; k < Eq::kSize; ++k) strengths[k] *= abs(waves.speed(k));
      return half * (a.flux + b.flux - waves.from_waves(strengths));
    }
    const V slow = smaller(smaller(a.speeds[0], waves.speed(0)), ratio<V>(0));
    const V fast = larger(larger(b.speeds[1], waves.speed(1)), ratio<V>(0));
    // As a correction to the left flux, so that equal states give exactly their own.
    return a.flux + V(slow / (fast - slow)) * (fast * jump - (b.flux - a.flux));
  }

 private:
  enum class Kind { hll, roe, lf };
  Kind kind_;
};

}  // namespace weir::detail
