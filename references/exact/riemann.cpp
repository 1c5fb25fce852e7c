#include "references/exact/riemann.hpp"

#include "references/exact/first_root.hpp"
#include "references/exact/gas_riemann.hpp"
#include "references/formula/evaluator.hpp"
#include "solvers/equations/depth_from_energy.hpp"

namespace weir::detail {
namespace {

template <class Real>
struct Water {
  Real h = Real(0);
  Real u = Real(0);
};

// The wave that runs into the water on the left. The right one is its mirror image.
template <class Real>
struct Wave {
  Real g;
  Water<Real> ahead;
  Water<Real> behind{};

  Real celerity(const Real& h) const { return sqrt(g * h); }

  /// Of a shock that leaves the depth h, relative to the water ahead. No two depths are multiplied:
  /// that of a film would underflow.
  Real shock_celerity(const Real& h) const {
    return celerity((h + ahead.h) / Real(2)) * (sqrt(h) / sqrt(ahead.h));
  }

  /// The velocity behind a rarefaction or a shock that leaves the depth h.
  Real velocity_at(const Real& h) const {
    if (h <= ahead.h) return ahead.u + Real(2) * (celerity(ahead.h) - celerity(h));
    return ahead.u - (h - ahead.h) / h * shock_celerity(h);
  }

  void leave(const Real& h) { behind = {h, velocity_at(h)}; }

  /// The speed of its back.
  Real tail() const {
    if (behind.h <= ahead.h) return behind.u - celerity(behind.h);
    return ahead.u - shock_celerity(behind.h);
  }

  Water<Real> at(const Real& speed) const {
    if (ahead.h == Real(0)) return {};
    if (speed >= tail()) return behind;
    if (behind.h > ahead.h || speed <= ahead.u - celerity(ahead.h)) return ahead;
    const Real c = (velocity_at(Real(0)) - speed) / Real(3);
    return {c * c / g, speed + c};
  }
};

template <class Real>
class RiemannSolution {
 public:
  RiemannSolution(const RiemannFormulas& formulas, const Problem<Real>& problem)
      : position_(constant_value<Real>(formulas.position)),
        left_{problem.constant, read(formulas.left, Real(1))},
        right_{problem.constant, read(formulas.right, Real(-1))} {
    const auto& [lower, upper] = problem.domain[0];
    const auto bottom_towards = [&](const Real& end) {
      const Real b = problem.bottom({end});
      for (int k = 1; k < 100; ++k) {
        if (problem.bottom({position_ + (end - position_) * Real(k) / Real(100)}) != b) {
          formulas.position.fail("the bottom must be flat on either side");
        }
      }
      return b;
    };
    const Real rise = bottom_towards(upper) - bottom_towards(lower);
    if (rise == Real(0)) {
      join_on_flat_bottom();
    } else if (!join_at_step(rise)) {
      formulas.position.fail(
          "the flow at the step would not be wet and subcritical, and weir has no exact solution "
          "for that");
    }
  }

  State<Real> operator()(const Place<Real>& place) const {
    const Real distance = place.x - position_;
    const bool is_left = distance <= middle_speed_ * place.t;
    const Wave<Real>& wave = is_left ? left_ : right_;
    const Real sign(is_left ? 1 : -1);
    const Water<Real> water = place.t > Real(0) ? wave.at(sign * distance / place.t) : wave.ahead;
    return {water.h, water.h == Real(0) ? Real(0) : Real(sign * water.h * water.u)};
  }

 private:
  static Water<Real> read(const StateFormulas& state, const Real& sign) {
    const Real h = constant_value<Real>(state[0]);
    if (h < Real(0)) state[0].fail("the depth is negative");
    return {h, h > Real(0) ? Real(sign * constant_value<Real>(state[1]) / h) : Real(0)};
  }

  // A depth behind both waves that is surely too large.
  Real ceiling() const {
    const Real speed = abs(left_.ahead.u) + abs(right_.ahead.u);
    return Real(4) * (left_.ahead.h + right_.ahead.h + speed * speed / left_.g);
  }

  void join_on_flat_bottom() {
    const auto closing = [&](const Real& h) {
      return Real(left_.velocity_at(h) + right_.velocity_at(h));
    };
    const bool wet = left_.ahead.h > Real(0) && right_.ahead.h > Real(0);
    const Real h = wet ? first_root(closing, Real(0), ceiling(), 1).value_or(Real(0)) : Real(0);
    left_.leave(h);
    right_.leave(h);
    middle_speed_ = left_.ahead.h > Real(0) ? left_.behind.u : Real(-right_.behind.u);
  }

  bool join_at_step(const Real& rise) {
    const DepthMap<Real> map(left_.g);
    if (left_.ahead.h == Real(0) || right_.ahead.h == Real(0)) return false;
    // Of the discharge that crosses the step, over the one that the right wave takes away.
    const auto shortfall = [&](const Real& h) {
      left_.leave(h);
      const Real m = h * left_.behind.u;
      right_.leave(map.depth(m, map.head(h, left_.behind.u, Real(0)), rise, false));
      return Real(-right_.behind.h * right_.behind.u - m);
    };
    const auto h =
        first_root(shortfall, Real(ceiling() + abs(rise)), Real(left_.ahead.h / Real(1000)), 2000);
    if (!h) return false;
    shortfall(*h);
    const auto is_subcritical = [&](const Wave<Real>& wave) {
      return wave.tail() < Real(0) &&
             abs(wave.behind.u) < Real(999) / Real(1000) * wave.celerity(wave.behind.h);
    };
    return is_subcritical(left_) && is_subcritical(right_);
  }

  Real position_;
  Wave<Real> left_;
  Wave<Real> right_;
  Real middle_speed_ = Real(0);  ///< a speed between the two waves
};

}  // namespace

template <class Real>
StateFunction<Real> solve_riemann(const RiemannFormulas& formulas, const Problem<Real>& problem) {
  const Real position = constant_value<Real>(formulas.position);
  if (position <= problem.domain[0][0] || position >= problem.domain[0][1])
    formulas.position.fail("must lie inside the domain");
  if (problem.equations == Equations::euler_gravity) return solve_gas_riemann(formulas, problem);
  return RiemannSolution<Real>(formulas, problem);
}

#define WEIR_INSTANTIATE(Real) \
  template StateFunction<Real> solve_riemann(const RiemannFormulas&, const Problem<Real>&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
