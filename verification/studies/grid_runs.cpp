#include "verification/studies/grid_runs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/solution/resample.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/driver/runge_kutta.hpp"
#include "solvers/numbers/real.hpp"
#include "verification/measure/flaw.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/rounding.hpp"
#include "verification/outside/registration.hpp"

namespace weir::detail {
namespace {

// A step is never cut by more than 1024, nor by more than 8 before its effect is seen.
constexpr int kMostHalvings = 10;
constexpr int kMostHalvingsAtOnce = 3;

// An error that the step still limits after so many would take too many more at first order.
constexpr int kMostHalvingsOfLimitedEuler = 6;

// Even at first order, each halving of the step leaves less than this part of the error in time.
constexpr double kMostTimeErrorLeft = 0.75;

// A limiter's kinks can take a stepper of any higher order down to about 1.6, but not to this.
constexpr double kLeastOrderInTime = 1.4;

// The effect of one more halving is foretold if the stepper shows its order to within this, and if
// the effect would then be at most this part of what it may be.
constexpr double kOrderShortfall = 0.3;
constexpr double kMostForetoldExcess = 0.8;

double epsilon_in(const RunResult& result) {
  return epsilon_of(result.solution->precision) * std::max(lost_in_writing(result), 1.0);
}

std::optional<MassChange> mass_change(const RunSpec& spec, const RunResult& result) {
  if (!conserves_mass(*spec.test_case)) return {};
  const SolutionPtr start = initial_state(spec);
  const double initial = to_double(mean_mass(*start));
  if (!(initial > 0)) return {};
  const double allowed = round_off_bound(to_double(result.steps)) * epsilon_in(result) *
                         scales_of(*start)[0] * height_allowance(spec, *start);
  return MassChange{to_double(mean_mass(*result.solution) - mean_mass(*start)) / initial,
                    allowed / initial};
}

// A run, and the same with half its step.
struct Pair {
  RunSpec spec;
  int halvings = 0;
  Run whole{};
  Run half{};  ///< empty where the step is not in question

  bool has_both() const { return half && whole().solution && half().solution; }
  std::vector<Norms> moved() const { return differences(*whole().solution, *half().solution); }

  /// Not so where the run is shorter than a step, or something else sets the step.
  bool halves_step() const { return 2 * half().steps >= 3 * whole().steps; }
};

// What halving the step does to a grid's errors.
struct StepEffect {
  double excess = 0;      ///< over what it may do, in the variable and norm where that is largest
  double time_error = 0;  ///< by which it moves the solution, relative to the scales
  double rounding = 0;    ///< of the run, likewise
  bool limits_error = false;
  bool is_rounding = false;  ///< it does too much, but only by rounding otherwise
};

class StepSearch : public std::enable_shared_from_this<StepSearch> {
 public:
  StepSearch(Scheduler& scheduler, const RunSpec& spec, std::optional<ErrorReference> reference,
             WhenRun when_run)
      : scheduler_(scheduler),
        when_run_(std::move(when_run)),
        spec_(spec),
        reference_(std::move(reference)),
        is_fixed_(!spec.settings.cfl.empty() || spec.settings.options.contains("dt")) {
    spec_.settings = spelt_out(spec.settings);
    order_in_time_ = find_stepper(spec_.settings.options.at("stepper")).order;
  }

  void begin(const std::vector<GridSize>& sizes) {
    for (const GridSize& cells : sizes) {
      const Pair own = request(cells, 0);
      grids_.push_back({own, own});
    }
    if (is_searched()) review_later();
  }

  std::vector<GridRun> finish() const {
    scheduler_.run_all();
    if (error_) std::rethrow_exception(error_);
    return runs();
  }

 private:
  struct Grid {
    Pair own;  ///< with the scheme's own step
    Pair pair;
    std::optional<StepEffect> effect{};  ///< of that pair, once it is known
    std::optional<std::pair<Pair, StepEffect>> before{};
    bool is_final = false;
  };

  std::vector<GridRun> runs() const {
    std::vector<GridRun> all;
    for (const Grid& grid : grids_) all.push_back({grid.pair.spec, result_of(grid)});
    return all;
  }

  bool is_searched() const { return !is_fixed_ && order_in_time_ > 0; }

  Pair request(const GridSize& cells, int halvings) const {
    Pair pair{with_step_halved(spec_, halvings), halvings};
    pair.spec.settings.cells = cells;
    pair.whole = scheduler_.request(pair.spec);
    if (is_fixed_ || is_searched()) pair.half = scheduler_.request(with_step_halved(pair.spec));
    return pair;
  }

  void review_later() {
    std::vector<Run> runs;
    for (const Grid& grid : grids_) runs.insert(runs.end(), {grid.pair.whole, grid.pair.half});
    scheduler_.follow_up(runs, [self = shared_from_this()] {
      try {
        self->review();
      } catch (...) {
        self->error_ = std::current_exception();
      }
    });
  }

  void review() {
    for (std::size_t k = 0; k < grids_.size(); ++k) {
      if (!grids_[k].is_final) grids_[k].effect = effect_on(k);
    }
    if (std::ranges::any_of(grids_, [&](const Grid& grid) { return belies_stepper(grid); })) {
      for (Grid& grid : grids_) grid = {.own = grid.own, .pair = grid.own, .is_final = true};
      return;
    }
    bool goes_on = false;
    for (Grid& grid : grids_) goes_on = shorten(grid) || goes_on;
    if (goes_on) return review_later();
    if (when_run_) when_run_(results_of(runs()));
  }

  // False if the grid keeps its step.
  bool shorten(Grid& grid) const {
    const Pair pair = grid.pair;
    if (grid.is_final || !grid.effect || is_beyond_reach(grid)) return false;
    const StepEffect effect = *grid.effect;
    int halvings = 1;
    if (pair.halves_step()) {
      // Without a reference, the error depends on the other grids, which may still change.
      grid.is_final = effect.is_rounding || (effect.excess <= 1 && reference_);
      if (grid.is_final || effect.excess <= 1) return false;
      if (has_stalled(grid)) {
        grid = {.own = grid.own, .pair = grid.before->first, .is_final = true};
        return false;
      }
      if (will_settle(grid)) {
        const Pair shorter{with_step_halved(pair.spec), pair.halvings + 1, pair.half};
        grid = {.own = grid.own, .pair = shorter, .is_final = true};
        return false;
      }
      grid.before = {pair, effect};
      const double needed = std::ceil(std::log2(effect.excess) / order_in_time_);
      // The shorter run of the next pair may then be the last.
      halvings = std::max(static_cast<int>(std::min<double>(needed, kMostHalvingsAtOnce)) - 1, 1);
    }
    grid.pair =
        request(pair.spec.settings.cells, std::min(pair.halvings + halvings, kMostHalvings));
    return true;
  }

  static double order_shown(const Grid& grid) {
    const auto& [longer, effect] = *grid.before;
    return observed_order(effect.time_error, grid.effect->time_error,
                          std::exp2(grid.pair.halvings - longer.halvings));
  }

  // Whether the shorter run of the pair is short enough. To halve its step too would take as long
  // as all runs so far.
  bool will_settle(const Grid& grid) const {
    if (!reference_ || !grid.before) return false;
    const double order = std::min<double>(order_shown(grid), order_in_time_);
    return order >= order_in_time_ - kOrderShortfall &&
           grid.effect->excess <= kMostForetoldExcess * std::exp2(order);
  }

  bool is_beyond_reach(const Grid& grid) const {
    const bool is_limited_euler = order_in_time_ == 1 && grid.effect && grid.effect->limits_error;
    return grid.pair.halvings >= (is_limited_euler ? kMostHalvingsOfLimitedEuler : kMostHalvings);
  }

  // A large error that is only first order in the step is not the stepper's. The solver is a
  // one-step scheme, or has a fault that shorter steps must not hide.
  bool belies_stepper(const Grid& grid) const {
    if (order_in_time_ == 1 || !grid.before || !grid.effect) return false;
    return grid.before->second.limits_error && order_shown(grid) < kLeastOrderInTime &&
           grid.effect->time_error > kNoiseEpsilons * grid.effect->rounding;
  }

  // As where a limiter's switches amplify any change, however small.
  static bool has_stalled(const Grid& grid) {
    return grid.before && !(order_shown(grid) > -std::log2(kMostTimeErrorLeft));
  }

  // The change to the next finer grid stands in for the error, or on the finest the last change.
  std::vector<Norms> change_between_grids(std::size_t k) const {
    const std::size_t finer = std::min(k + 1, grids_.size() - 1);
    if (!grids_[finer - 1].pair.has_both() || !grids_[finer].pair.has_both()) return {};
    const Solution& coarser = *grids_[finer - 1].pair.half().solution;
    return differences(coarser, resample(*grids_[finer].pair.half().solution, coarser));
  }

  std::optional<StepEffect> effect_on(std::size_t k) const {
    const Pair& pair = grids_[k].pair;
    if (!pair.has_both()) return {};
    const Solution& solution = *pair.whole().solution;
    const std::vector<Norms> errors =
        reference_ ? reference_->compare(solution).errors : change_between_grids(k);
    if (errors.empty()) return {};
    const std::vector<Norms> with_half =
        reference_ ? reference_->compare(*pair.half().solution).errors : errors;
    const std::vector<Norms> moved = pair.moved();
    const std::vector<double> scales = scales_of(solution);
    // Each step rounds by up to half an epsilon, and these roundings add up like a random walk.
    StepEffect effect{.rounding = epsilon_in(pair.whole()) *
                                  std::sqrt(to_double(pair.half().steps) / 12 + 1)};
    double excess_by_rounding = 0;
    for (std::size_t c = 0; c < errors.size(); ++c) {
      const double error = errors[c].l1;
      if (error <= kNoiseEpsilons * epsilon_in(pair.whole()) * scales[c]) continue;
      const auto excess_in = [&](double Norms::* norm) {
        const double change =
            reference_ ? abs(with_half[c].*norm - errors[c].*norm) : moved[c].*norm;
        // An error may keep its size while it changes its sign.
        return std::max(change / kSettledShare, moved[c].*norm / kTimeStepShare) / errors[c].*norm;
      };
      effect.limits_error = effect.limits_error || moved[c].l1 > kTimeStepShare * error;
      if (moved[c].l1 <= effect.rounding * scales[c]) {
        excess_by_rounding = std::max(excess_by_rounding, excess_in(&Norms::l1));
      } else {
        effect.excess = std::max({effect.excess, excess_in(&Norms::l1), excess_in(&Norms::linf)});
      }
      effect.time_error = std::max(effect.time_error, moved[c].l1 / scales[c]);
    }
    effect.is_rounding = effect.excess <= 1 && excess_by_rounding > 1;
    return effect;
  }

  GridResult result_of(const Grid& grid) const {
    const Pair& pair = grid.pair;
    const RunResult& run = pair.whole();
    const RunSettings& settings = pair.spec.settings;
    const bool has_cfl = settings.options.at("dt") == "cfl" && takes_cfl(settings.scheme);
    GridResult result{.cells = settings.cells,
                      .cfl = has_cfl ? settings.cfl : "",
                      .solution = run.solution,
                      .failure = run.failure,
                      .failed_at = run.failed_at,
                      .seconds = run.seconds};
    if (!run.solution) return result;
    result.epsilon = epsilon_in(run);
    result.mass = mass_change(pair.spec, run);
    if (pair.has_both() && (is_fixed_ || is_beyond_reach(grid)))
      result.time_step_error = pair.moved();
    result.is_moved_by_rounding = grid.effect && grid.effect->is_rounding;
    return result;
  }

  Scheduler& scheduler_;
  WhenRun when_run_;
  RunSpec spec_;
  std::optional<ErrorReference> reference_;
  bool is_fixed_;
  int order_in_time_ = 0;  ///< none for a one-step scheme
  std::vector<Grid> grids_;
  std::exception_ptr error_;
};

}  // namespace

RunSpec with_step_halved(RunSpec spec, int times) {
  if (times == 0) return spec;
  RunSettings& settings = spec.settings = spelt_out(spec.settings);
  std::string& step = settings.options.at("dt") == "cfl" ? settings.cfl : settings.options.at("dt");
  step = fmt::format("{}", std::ldexp(from_decimal<double>(step), -times));
  return spec;
}

Plan<std::vector<GridRun>> plan_grid_runs(Scheduler& scheduler, const RunSpec& spec,
                                          const std::vector<GridSize>& grids,
                                          const std::optional<ErrorReference>& reference,
                                          const WhenRun& when_run) {
  const auto search = std::make_shared<StepSearch>(scheduler, spec, reference, when_run);
  search->begin(grids);
  return [search] { return search->finish(); };
}

std::vector<GridResult> results_of(const std::vector<GridRun>& runs) {
  std::vector<GridResult> results(runs.size());
  std::ranges::transform(runs, results.begin(), &GridRun::result);
  return results;
}

}  // namespace weir::detail
