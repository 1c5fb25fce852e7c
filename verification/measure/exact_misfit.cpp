#include "verification/measure/exact_misfit.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/exact/make_problem.hpp"
#include "solvers/equations/friction_law.hpp"
#include "solvers/numbers/real.hpp"
#include "verification/measure/verdict_rules.hpp"

namespace weir::detail {
namespace {

// Central differences over this part of the domain or the time are good to about its square.
const Quad kStep = 1e-11;

constexpr int kScan = 499;

struct Misfit {
  double size = 0;
  std::array<double, 2> position{};
};

class Examiner {
 public:
  Examiner(const Case& test_case, double time, double part)
      : problem_(make_problem<Quad>(test_case, test_case.cells)), end_(time), time_(end_ * part) {
    for (int k = 0; k < kScan; ++k) {
      const State<Quad> u = state(sample(k));
      mass_ = std::max(mass_, u[0]);
      if (u[0] <= 0) continue;
      speed_ =
          std::max<Quad>(speed_, abs(u[1] / u[0]) + physics().sound_speed(problem_->constant, u));
      const State<Quad> scales = physics().scales(problem_->constant, u);
      for (int c = 0; c < 3; ++c) scales_[c] = std::max(scales_[c], scales[c]);
    }
  }

  Misfit worst_residual() const {
    Misfit worst;
    for (int k = 0; k < kScan; ++k) {
      const Place<Quad> at = sample(k);
      const State<Quad> u = state(at);
      State<Quad> sum = problem_->forcing ? problem_->forcing(at) : State<Quad>{};
      if (problem_->friction) {
        const FrictionLaw law = problem_->friction_law;
        const State<Quad> loss =
            drag(law, roughness(law, problem_->friction(at), problem_->constant), u);
        for (int c = 0; c < 3; ++c) sum[c] -= loss[c];
      }
      const auto subtract = [&](Quad Place<Quad>::* variable, const Quad& span, const auto& f) {
        Place<Quad> ahead = at;
        Place<Quad> behind = at;
        ahead.*variable += kStep * span;
        behind.*variable -= kStep * span;
        const State<Quad> a = f(ahead);
        const State<Quad> b = f(behind);
        for (int c = 0; c < 3; ++c) sum[c] -= (a[c] - b[c]) / (2 * kStep * span);
      };
      subtract(&Place<Quad>::t, end_, [&](const Place<Quad>& place) { return state(place); });
      for (int axis = 0; axis < problem_->dimensions; ++axis) {
        subtract(axis == 0 ? &Place<Quad>::x : &Place<Quad>::y, length(axis),
                 [&](const Place<Quad>& place) {
                   State<Quad> f = flux(state(place), axis);
                   const Quad b = problem_->bottom(place);
                   const State<Quad> source = physics().source(problem_->constant, u, axis);
                   for (int c = 0; c < 3; ++c) f[c] -= source[c] * b;
                   return f;
                 });
      }
      for (int c = 0; c < 3; ++c) note(worst, sum[c] * length(0) / flux_scale(c), at);
    }
    return worst;
  }

  Misfit worst_jump(std::int64_t& count) const {
    Misfit worst;
    for (int k = 0; problem_->dimensions == 1 && k + 1 < kScan; ++k) {
      const auto [left, right] = close_in(sample(k).x, sample(k + 1).x, time_);
      const State<Quad> a = state({left, 0, time_});
      const State<Quad> b = state({right, 0, time_});
      if (abs(a[0] - b[0]) < 1e-9 * mass_) continue;
      ++count;
      const Place<Quad> at{left};
      const Quad rise = problem_->bottom({right}) - problem_->bottom({left});
      if (abs(rise) > 1e-9 * mass_) {  // a step: discharge and energy pass unchanged
        const BalanceLaw& law = law_of(problem_->equations);
        note(worst, (b[1] - a[1]) / flux_scale(0), at);
        if (law.bernoulli.empty()) continue;
        const auto energy = law.quantity(law.bernoulli).value;
        note(worst,
             (energy(problem_->constant, b, rise) - energy(problem_->constant, a, 0)) /
                 (speed_ * speed_),
             at);
        continue;
      }
      const Quad later = end_ * 1e-6;
      const Quad reach = 4 * speed_ * later;
      const Quad speed =
          (close_in(left - reach, right + reach, time_ + later).first - left) / later;
      for (int c = 0; c < 3; ++c)
        note(worst, (flux(b, 0)[c] - flux(a, 0)[c] - speed * (b[c] - a[c])) / flux_scale(c), at);
      // The flow must slow down through a shock, and keeps its speed at a contact.
      if (a[1] / a[0] < b[1] / b[0] - 1e-20 * speed_) note(worst, 1, at);
    }
    return worst;
  }

 private:
  static void note(Misfit& worst, const Quad& value, const Place<Quad>& at) {
    const double size = abs(to_double(value));
    if (is_worse(size, worst.size)) worst = {size, {to_double(at.x), to_double(at.y)}};
  }

  const Physics<Quad>& physics() const { return problem_->physics(); }
  Quad length(int axis) const { return problem_->domain[axis][1] - problem_->domain[axis][0]; }
  Quad flux_scale(int c) const { return scales_[c] > 0 ? Quad(scales_[c] * speed_) : Quad(1); }

  Place<Quad> sample(int k) const {
    const auto along = [&](int axis, int n) {
      return problem_->domain[axis][0] + length(axis) * (n + 0.382) / kScan;
    };
    return {along(0, k), along(1, k * 193 % kScan), time_};
  }

  State<Quad> state(Place<Quad> place) const {
    place.b = problem_->bottom(place);
    return problem_->exact(place);
  }

  State<Quad> flux(const State<Quad>& u, int axis) const {
    return u[0] == 0 ? State<Quad>{} : physics().flux(problem_->constant, u, axis);
  }

  // Halves an interval towards the larger change of depth, until none is left or it is a point.
  std::pair<Quad, Quad> close_in(Quad left, Quad right, const Quad& time) const {
    const auto depth = [&](const Quad& x) { return state({x, 0, time})[0]; };
    Quad a = depth(left);
    Quad b = depth(right);
    for (int k = 0; k < 100 && abs(a - b) > 1e-9 * mass_; ++k) {
      const Quad middle = (left + right) / 2;
      const Quad h = depth(middle);
      const bool is_left = abs(h - a) > abs(b - h);
      (is_left ? right : left) = middle;
      (is_left ? b : a) = h;
    }
    return {left, right};
  }

  std::shared_ptr<const Problem<Quad>> problem_;
  Quad end_;
  Quad time_;
  State<Quad> scales_{};
  Quad mass_ = 0;
  Quad speed_ = 0;
};

}  // namespace

ExactMisfit exact_misfit(const Case& test_case, double time, double part) {
  const Examiner examiner(test_case, time, part);
  std::int64_t jumps = 0;
  const Misfit residual = examiner.worst_residual();
  const Misfit jump = examiner.worst_jump(jumps);
  Location worst{"",
                 test_case.dimensions,
                 {},
                 (is_worse(jump.size, residual.size) ? jump : residual).position};
  const Problem<double> frame = make_frame<double>(test_case, test_case.cells);
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    const auto& [lower, upper] = frame.domain[axis];
    worst.cell[axis] = static_cast<Index>((worst.position[axis] - lower) / (upper - lower) *
                                          to_double(test_case.cells[axis]));
  }
  return {residual.size + jump.size, jumps, worst};
}

double misfit_during(const Case& test_case, double time) {
  const double early = exact_misfit(test_case, time).size;
  // Only a formula that changes its branch can solve the equations at one time and not at another.
  const bool changes =
      std::ranges::any_of(find_switches({test_case.exact->begin(), test_case.exact->end()}),
                          [](const Formula& own) { return own.uses(Variable::t); });
  const double late = changes ? exact_misfit(test_case, time, 0.9991).size : early;
  return is_worse(late, early) ? late : early;
}

std::string describe_misfit(const Case& test_case, double misfit) {
  return fmt::format(
      "the [exact] of {} is no solution: it misses the equations by {:.2g} of the fluxes. Correct "
      "it, or add 'manufactured = true' to force the equations, or 'approximate = true'",
      test_case.name, misfit);
}

}  // namespace weir::detail
