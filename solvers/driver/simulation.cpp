#include "solvers/driver/simulation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <utility>

#include "solvers/driver/admissible.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/grid/discretise.hpp"
#include "solvers/numbers/lanes.hpp"
#include "solvers/sweeps/threads.hpp"

namespace weir::detail {
namespace {

// A time step has vanished when it is this much shorter than both the first and the time left, or
// when the run would need this many more of them.
constexpr double kLargestShrinkage = 1e6;
constexpr double kMostSteps = 1e10;

// Speeds change a little within any step. Past this factor on the CFL number it is taken again.
constexpr double kCflSlack = 1.1;

// An exact side is looked at so many times in a run, within any step that is over a hundredth of
// it.
constexpr double kExactSamples = 2000;
constexpr double kSamplesInLongStep = 20;

// A side's value may bend in a step by the square of the CFL number over this. So a smaller number
// shortens every step alike, and the stepper keeps its order.
constexpr double kBendDivisor = 256;

// By so many roundings of the time, a side's value is taken beside the ends of a step.
constexpr double kTimeRoundings = 8;

constexpr int kMostCrawlingSteps = 100'000;

// Beside a domain that lies far from zero, a position must be good to a small part of a cell.
template <class Real>
void require_distinct_cells(const Problem<Real>& problem, int axis, Index cells) {
  const auto& [lower, upper] = problem.domain[axis];
  const double length = to_double(Real(upper - lower));
  const double furthest = std::max(abs(to_double(lower)), abs(to_double(upper)));
  const double allowed = length / to_double(cells) / (furthest > 16 * length ? 1000 : 1);
  if (furthest * to_double(epsilon<Real>()) <= allowed) return;
  throw InputError(
      fmt::format("{} precision cannot place cells of width {:.3g} at {:.6g}; use a higher "
                  "precision, or move the domain towards zero",
                  name_of(kPrecisionOf<Real>), length / to_double(cells), furthest));
}

template <class Real>
Options checked_options(const Problem<Real>& problem, const Claims& claims,
                        const SimulationSettings& settings) {
  require_fit(claims, problem.equations, problem.dimensions);
  for (int axis = 0; axis < problem.dimensions; ++axis) {
    if (settings.cells[axis] < claims.ghosts) {
      throw InputError(fmt::format("{} needs at least {} cells", claims.name, claims.ghosts));
    }
    require_distinct_cells(problem, axis, settings.cells[axis]);
  }
  if (!settings.cfl.empty() && !is_positive_decimal(settings.cfl)) {
    throw InputError(fmt::format("the CFL number must be positive, not '{}'", settings.cfl));
  }
  return resolve_options(claims, settings.options);
}

}  // namespace

template <class Real>
Simulation<Real>::Simulation(std::shared_ptr<const Problem<Real>> problem,
                             const SchemeEntry& scheme, const SimulationSettings& settings)
    : problem_(std::move(problem)),
      physics_(&problem_->physics()),
      claims_(&scheme.claims()),
      options_(checked_options(*problem_, *claims_, settings)),
      mesh_(problem_, settings.cells, claims_->sampling, claims_->ghosts),
      boundaries_(*problem_, mesh_),
      scheme_(scheme.make(mesh_, options_)),
      sums_(find_stepper(options_.at("stepper")), mesh_),
      takes_whole_steps_(options_.at("stepper") == kOneStep),
      cfl_(from_decimal<Real>(settings.cfl.empty() ? claims_->cfl : settings.cfl)),
      threads_(settings.threads),
      state_(discretise(*problem_, mesh_, problem_->initial, Real(0))),
      stage_state_(mesh_.make_field(mesh_.components())),
      rate_(stage_state_) {
  if (options_.at("dt") != "cfl") fixed_step_ = from_decimal<Time>(options_.at("dt"));
  if (problem_->forcing)
    forcing_.emplace(*problem_, mesh_,
                     takes_whole_steps_ ? boundaries_.exact_cells() : std::vector<Cell>());
  if (problem_->friction && std::ranges::count(claims_->friction, problem_->friction_law) == 0)
    friction_.emplace(mesh_, claims_->order);
  // Water that gains speed shows it in a later stage, if there is one. Gas may not get that far.
  if (!fixed_step_ && (sums_.stages() == 1 || !law_of(problem_->equations).has_surface))
    pull_.emplace(*problem_, mesh_);
  for (const auto& sides : problem_->boundaries) {
    for (const Boundary<Real>& side : sides) {
      if (side.discharge && !discharges_)
        discharges_.emplace(*problem_, mesh_, boundaries_, *scheme_, scheme, options_);
      has_moving_exact_side_ |= side.type == BoundaryType::exact && problem_->boundaries_move;
    }
  }
  straightness_ = {square(to_double(cfl_)) / kBendDivisor,
                   kTimeRoundings * std::max(to_double(epsilon<Real>()), epsilon<double>())};
  boundaries_.fill(Real(0), state_);
  if (const auto violation = find_violation(mesh_, state_, claims_->positive)) {
    fail(violation->what, violation->cell, time_);
  }
}

template <class Real>
Simulation<Real>::~Simulation() = default;

template <class Real>
void Simulation<Real>::step(const Time& end) {
  first_side_time_ = static_cast<Real>(time_) + margin_at(static_cast<Real>(time_));
  std::optional<StepLimit> limit = StepLimit{end - time_};
  if (const Real pull = pull_ ? pull_->frequency(state_) : Real(0); pull > Real(0))
    limit->length = std::min(limit->length, Time(cfl_ / pull));
  while (limit) limit = try_step(end, *limit);
}

// Takes a step within the limit, or leaves the state alone and returns a shorter limit.
template <class Real>
auto Simulation<Real>::try_step(const Time& end, const StepLimit& limit)
    -> std::optional<StepLimit> {
  const Time remaining = end - time_;
  Stage<Real> stage = first_stage(limit.length);
  const Real frequency = evaluate(stage, state_);
  ++stages_;
  const Real dt = stage.step(frequency);
  check_step(frequency, dt, remaining, limit.is_for_sides);
  if (const std::optional<StepLimit> shorter = follow_sides(dt)) return shorter;
  if (const std::optional<StepLimit> shorter = heed_inlets(end, dt)) return shorter;
  for (const Real& ahead : {Real(0), dt}) {
    if (discharges_) discharges_->require_supply(side_time(stage.time + ahead, dt), state_);
  }
  stage.longest_step = dt;
  stage.step_is_chosen = true;
  const Time next_time = dt < static_cast<Real>(remaining) ? Time(time_ + Time(dt)) : end;

  Real highest = frequency;
  if (takes_whole_steps_ && (forcing_ || friction_)) force_whole_step(stage);
  for (std::size_t s = 0; s < sums_.stages(); ++s) {
    if (s > 0) {
      stage.time = static_cast<Real>(time_) + sums_.time_after(s - 1, dt);
      highest = larger(evaluate(stage, stage_state_), highest);
      ++stages_;
      // The speed may be huge only because the step was too long.
      if (breaks_bound(highest, dt))
        return StepLimit{Time(larger(Real(cfl_ / highest), Real(dt / Real(8))))};
    }
    // A scheme stays positive only up to its own CFL number, with no slack.
    const bool may_retake =
        claims_->positive && !fixed_step_ && highest > frequency && highest * dt > cfl_;
    const bool last = s + 1 == sums_.stages();
    Field<Real>& next = last && !may_retake ? state_ : rate_;
    if (!combine(s, dt, next)) {
      if (may_retake && isfinite(highest)) return StepLimit{Time(dt / Real(2))};
      fail(s == 0 ? state_ : stage_state_, next, next_time);
    }
    if (&next == &rate_) std::swap(rate_, last ? state_ : stage_state_);
  }
  time_ = next_time;
  ++steps_;
  return {};
}

template <class Real>
bool Simulation<Real>::breaks_bound(const Real& frequency, const Real& dt) const {
  return !fixed_step_ && isfinite(frequency) && to_double(Real(frequency * dt / cfl_)) > kCflSlack;
}

// A scheme sees the sides only at its stages, so a step must hide no pulse and no kink of theirs.
template <class Real>
auto Simulation<Real>::follow_sides(const Real& dt) const -> std::optional<StepLimit> {
  if (!problem_->boundaries_move) return {};
  const double from = to_double(time_);
  const double until = from + to_double(dt);
  const double stop = boundaries_.straight_until(from, until, straightness_, state_);
  if (stop == until) return {};
  return StepLimit{static_cast<Time>(stop - from), true};
}

// A scheme may leave the ghost cells out of its wave speed, and cannot know what they will hold at
// the end of the step. In a dry channel one step would then pass over a whole flood.
template <class Real>
auto Simulation<Real>::heed_inlets(const Time& end, const Real& dt) -> std::optional<StepLimit> {
  if (fixed_step_ || !boundaries_.has_inlet()) return {};
  if (const Real now = boundaries_.inlet_frequency(state_); breaks_bound(now, dt))
    return StepLimit{Time(cfl_ / now)};
  if (!problem_->boundaries_move) return {};
  int samples = 1;  // given values run straight to the end
  if (has_moving_exact_side_) {
    const double wanted = kExactSamples * to_double(dt) / to_double(end);
    if (wanted < kSamplesInLongStep) return {};
    samples = static_cast<int>(wanted);
  }
  for (int k = 1; k <= samples; ++k) {
    const Real time = static_cast<Real>(time_) + dt * Real(k) / Real(samples);
    const Real frequency = boundaries_.inlet_frequency(time, side_time(time, dt), state_);
    usual_frequency_ = larger(frequency, usual_frequency_);
    if (breaks_bound(frequency, dt))
      return StepLimit{
          Time(larger(Real(dt * Real(k - 1) / Real(samples)), Real(cfl_ / frequency)))};
  }
  return {};
}

// Just inside a step that ends where a value jumps, so that each stage has the value of its side.
template <class Real>
Real Simulation<Real>::side_time(const Real& time, const Real& dt) const {
  if (!problem_->boundaries_move) return time;
  const Real end = static_cast<Real>(time_) + dt;
  return larger(smaller(time, Real(end - margin_at(end))), first_side_time_);
}

template <class Real>
Real Simulation<Real>::margin_at(const Real& time) const {
  return static_cast<Real>(straightness_.margin(to_double(time)));
}

template <class Real>
const Field<Real>& Simulation<Real>::evaluate_rate() {
  first_side_time_ = static_cast<Real>(time_);
  frequency_ = evaluate(first_stage(Time(1) / epsilon<Time>()), state_);
  return rate_;
}

template <class Real>
Real Simulation<Real>::ask_scheme(Stage<Real> stage, const Field<Real>& state) {
  try {
    const Real frequency = scheme_->rate(stage, state, rate_);
    if (!discharges_) return frequency;
    const Real dt = stage.longest_step = stage.step(frequency);
    stage.step_is_chosen = true;
    const Real time = takes_whole_steps_ ? Real(stage.time + dt / Real(2)) : stage.time;
    discharges_->impose(stage, side_time(time, dt), state, rate_);
    return frequency;
  } catch (const BrokenCell& broken) {
    fail(broken.what(), broken.cell, time_);
  }
}

template <class Real>
Real Simulation<Real>::evaluate(const Stage<Real>& stage, Field<Real>& state) {
  boundaries_.fill(stage.time, side_time(stage.time, stage.longest_step), state);
  Real frequency = ask_scheme(stage, state);
  if (forcing_) forcing_->add(stage.time, Real(1), threads_, rate_);
  if (friction_) friction_->add(state, stage.step(frequency), false, threads_, rate_);
  return frequency;
}

// A one-step scheme knows nothing of the forcing or the friction. It steps from a state that has
// had half of them, which keeps the second order, as Strang's splitting does.
template <class Real>
void Simulation<Real>::force_whole_step(const Stage<Real>& stage) {
  const Real half = stage.longest_step / Real(2);
  stage_state_ = state_;
  if (forcing_) forcing_->add(stage.time, half, threads_, stage_state_);
  boundaries_.fill(stage.time, side_time(stage.time, stage.longest_step), stage_state_);
  if (forcing_) forcing_->add_beyond_exact_sides(stage.time, half, stage_state_);
  if (friction_) friction_->advance(half, stage_state_);
  ask_scheme(stage, stage_state_);
  ++stages_;
  if (forcing_) forcing_->add(stage.time + half, Real(1), threads_, rate_);
  if (friction_) friction_->add(state_, stage.longest_step, true, threads_, rate_);
}

template <class Real>
Stage<Real> Simulation<Real>::first_stage(const Time& remaining) const {
  // Rounding must not leave a sliver of a fixed step at the end.
  const bool whole_step = fixed_step_ && remaining > *fixed_step_ * Time(1000001) / Time(1000000);
  return {.time = static_cast<Real>(time_),
          .cfl = cfl_,
          .longest_step = static_cast<Real>(whole_step ? *fixed_step_ : remaining),
          .step_is_chosen = fixed_step_.has_value(),
          .threads = threads_};
}

template <class Real>
void Simulation<Real>::check_step(const Real& frequency, const Real& dt, const Time& remaining,
                                  bool is_for_sides) {
  if (!isfinite(frequency)) fail(state_, state_, time_);
  if (usual_frequency_ == Real(0)) usual_frequency_ = frequency;
  const double steps_left = to_double(remaining) / to_double(dt);
  if (is_for_sides) {
    crawling_steps_ = steps_left > kMostSteps ? crawling_steps_ + 1 : 0;
    if (crawling_steps_ < kMostCrawlingSteps) return;
    throw InputError(fmt::format(
        "near t = {:.6g} the value of a side changes faster than any time step can follow",
        to_double(time_)));
  }
  if (steps_left > kMostSteps && stages_ == 1) {
    throw InputError(fmt::format(
        "t = {:.6g} would take {} too many steps: {:.3g} of length {:.3g}, where the limit is {:g}",
        to_double(remaining), claims_->name, steps_left, to_double(dt), kMostSteps));
  }
  const bool has_shrunk = to_double(frequency) > kLargestShrinkage * to_double(usual_frequency_);
  if (steps_left > (has_shrunk ? kLargestShrinkage : kMostSteps)) {
    fail(fmt::format("a vanishing time step ({:.3g})", to_double(dt)), fastest_cell(mesh_, state_),
         time_);
  }
}

// Forms the state that follows a stage, and returns whether it is admissible.
template <class Real>
bool Simulation<Real>::combine(std::size_t s, const Real& dt, Field<Real>& next) {
  std::atomic<bool> admissible = true;
  share_out(threads_, mesh_.cells(1), [&](int /*thread*/, Index j) {
    sums_.combine(s, dt, j, state_, rate_, next);
    if (!physics_->are_admissible(next.row(0, j), next.stride(), next.components(), mesh_.cells(0),
                                  claims_->positive))
      admissible = false;
  });
  return admissible;
}

// The cause may lie in the state that the stage started from, whose ghost cells go unchecked.
template <class Real>
void Simulation<Real>::fail(const Field<Real>& from, const Field<Real>& to,
                            const Time& time) const {
  for (const Field<Real>* state : {&from, &to}) {
    if (const auto violation = find_violation(mesh_, *state, claims_->positive)) {
      fail(violation->what, violation->cell, time);
    }
  }
  fail("a wave speed that is NaN or infinite", fastest_cell(mesh_, from), time);
}

template <class Real>
void Simulation<Real>::fail(const std::string& what, const std::array<Index, 2>& cell,
                            const Time& time) const {
  const auto along = [&](int axis) {
    return problem_->origin[axis] + to_double(mesh_.position(axis, {cell[axis]}));
  };
  const std::array at{along(0), along(1)};
  LocatedBreakdown breakdown(fmt::format("{} broke down at t = {:.6g}, {}: {}", claims_->name,
                                         to_double(time),
                                         describe_place(at[0], at[1], mesh_.dimensions()), what));
  breakdown.cell = cell;
  breakdown.position = at;
  throw breakdown;
}

#define WEIR_INSTANTIATE(Real) template class Simulation<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
