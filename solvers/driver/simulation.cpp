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

// Boundary values that change in time are looked at at least so many times in a run.
constexpr double kInletSamples = 2000;

// Water that is this many times shallower than an inlet's is as good as none.
constexpr int kFilmRatio = 1000;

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
  if (problem_->forcing) forcing_.emplace(*problem_, mesh_);
  if (problem_->friction && std::ranges::count(claims_->friction, problem_->friction_law) == 0)
    friction_.emplace(mesh_, claims_->order);
  first_least_depth_ = *std::min_element(state_.row(0), state_.row(0) + mesh_.cells(0));
  boundaries_.fill(Real(0), state_);
  if (const auto violation = find_violation(mesh_, state_, claims_->positive)) {
    fail(violation->what, violation->cell, time_);
  }
}

template <class Real>
Simulation<Real>::~Simulation() = default;

template <class Real>
void Simulation<Real>::step(const Time& end) {
  for (std::optional<Time> limit = end - time_; limit;) limit = try_step(end, *limit);
}

// Takes a step of at most `limit`, or leaves the state alone and returns a shorter limit.
template <class Real>
auto Simulation<Real>::try_step(const Time& end, const Time& limit) -> std::optional<Time> {
  const Time remaining = end - time_;
  Stage<Real> stage = first_stage(limit);
  const Real frequency = evaluate(stage, state_);
  ++stages_;
  const Real dt = stage.step(frequency);
  check_step(frequency, dt, remaining);
  if (const std::optional<Time> shorter = heed_inlets(end, dt)) return shorter;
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
      if (breaks_bound(highest, dt)) return Time(larger(Real(cfl_ / highest), Real(dt / Real(8))));
    }
    // A scheme stays positive only up to its own CFL number, with no slack.
    const bool may_retake =
        claims_->positive && !fixed_step_ && highest > frequency && highest * dt > cfl_;
    const bool last = s + 1 == sums_.stages();
    Field<Real>& next = last && !may_retake ? state_ : rate_;
    if (!combine(s, dt, next)) {
      if (may_retake && isfinite(highest)) return Time(dt / Real(2));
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

// A scheme sees the ghost cells only at its stages, and may leave them out of its wave speed. In a
// dry channel one step would then pass over a whole flood. Returns a shorter step if it must.
template <class Real>
auto Simulation<Real>::heed_inlets(const Time& end, const Real& dt) -> std::optional<Time> {
  if (fixed_step_ || !boundaries_.has_inlet()) return {};
  const Time interval = end / static_cast<Time>(kInletSamples);
  Time safe(0);
  for (Time ahead(0); ahead <= Time(dt); ahead += interval) {
    if (ahead > Time(0)) boundaries_.fill(static_cast<Real>(time_ + ahead), state_);
    const Real frequency = boundaries_.inlet_frequency(state_);
    if (breaks_bound(frequency, dt)) return std::max(safe, Time(cfl_ / frequency));
    if (!problem_->boundaries_move) break;
    safe = ahead;
  }
  return {};
}

template <class Real>
const Field<Real>& Simulation<Real>::evaluate_rate() {
  frequency_ = evaluate(first_stage(Time(1) / epsilon<Time>()), state_);
  return rate_;
}

template <class Real>
Real Simulation<Real>::ask_scheme(const Stage<Real>& stage, const Field<Real>& state) {
  try {
    return scheme_->rate(stage, state, rate_);
  } catch (const BrokenCell& broken) {
    fail(broken.what(), broken.cell, time_);
  }
}

template <class Real>
Real Simulation<Real>::evaluate(const Stage<Real>& stage, Field<Real>& state) {
  boundaries_.fill(stage.time, state);
  Real frequency = ask_scheme(stage, state);
  if (boundaries_.has_inlet()) admit_discharge(state);
  if (forcing_) forcing_->add(stage.time, Real(1), rate_);
  if (friction_) friction_->add(state, stage.step(frequency), false, threads_, rate_);
  return frequency;
}

// A one-step scheme knows nothing of the forcing or the friction. It steps from a state that has
// had half of them, which keeps the second order, as Strang's splitting does.
template <class Real>
void Simulation<Real>::force_whole_step(const Stage<Real>& stage) {
  const Real half = stage.longest_step / Real(2);
  stage_state_ = state_;
  if (forcing_) forcing_->add(stage.time, half, stage_state_);
  boundaries_.fill(stage.time, stage_state_);
  if (forcing_) forcing_->add_beyond_exact_sides(stage.time, half, stage_state_);
  if (friction_) friction_->advance(half, stage_state_);
  ask_scheme(stage, stage_state_);
  ++stages_;
  if (forcing_) forcing_->add(stage.time + half, Real(1), rate_);
  if (friction_) friction_->add(state_, stage.longest_step, true, threads_, rate_);
}

// A ghost cell lets in its discharge only to first order. Where the channel began dry, that is all
// the water there is, so the flux through the inlet is set to it.
template <class Real>
void Simulation<Real>::admit_discharge(const Field<Real>& state) {
  const std::span<const Real> fluxes = scheme_->mass_flux();
  if (fluxes.empty() || mesh_.dimensions() > 1) return;
  for (int side = 0; side < 2; ++side) {
    if (problem_->boundaries[0][side].type != BoundaryType::discharge) continue;
    const Real inward(side == 0 ? 1 : -1);
    const Index ghost = side == 0 ? -1 : mesh_.cells(0);
    const Real inflow = inward * state(1, ghost);
    if (inflow < Real(0) || first_least_depth_ * Real(kFilmRatio) > state(0, ghost)) continue;
    const Real missing = inflow - inward * (side == 0 ? fluxes.front() : fluxes.back());
    rate_(0, side == 0 ? 0 : ghost - 1) += missing / mesh_.width(0);
  }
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
void Simulation<Real>::check_step(const Real& frequency, const Real& dt, const Time& remaining) {
  if (!isfinite(frequency)) fail(state_, state_, time_);
  if (first_frequency_ == Real(0)) first_frequency_ = frequency;
  const double steps_left = to_double(remaining) / to_double(dt);
  if (steps_left > kMostSteps && stages_ == 1) {
    throw InputError(fmt::format(
        "t = {:.6g} would take {} too many steps: {:.3g} of length {:.3g}, where the limit is {:g}",
        to_double(remaining), claims_->name, steps_left, to_double(dt), kMostSteps));
  }
  const bool has_shrunk = to_double(frequency) > kLargestShrinkage * to_double(first_frequency_);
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
