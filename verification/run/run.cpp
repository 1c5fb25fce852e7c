#include "verification/run/run.hpp"

#include <fmt/format.h>
#include <chrono>
#include <random>

#include "references/exact/make_problem.hpp"
#include "references/solution/solution.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/driver/simulation.hpp"
#include "solvers/numbers/lanes.hpp"
#include "verification/outside/registration.hpp"
#include "verification/run/checkpoint.hpp"
#include "verification/run/obstacles.hpp"
#include "verification/run/program_run.hpp"
#include "verification/run/recorder.hpp"

namespace weir::detail {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t kHistorySamples = 500;

RunResult result_of(const Breakdown& breakdown, const Case& test_case) {
  RunResult result{breakdown.what()};
  if (const auto* located = dynamic_cast<const LocatedBreakdown*>(&breakdown))
    result.failed_at = Location{"", test_case.dimensions, located->cell, located->position};
  return result;
}

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

template <class Real>
class Execution {
 public:
  using Time = typename Simulation<Real>::Time;

  Execution(const RunSpec& spec, const RunContext& context)
      : spec_(spec),
        context_(context),
        problem_(make_problem<Real>(*spec.test_case, spec.settings.cells)),
        simulation_(
            problem_, find_scheme(spec.settings.scheme),
            {spec.settings.cells, spec.settings.options, spec.settings.cfl, context.threads}),
        end_(end_time<Time>(*spec.test_case, spec.time)),
        history_(spec.records != History::none ? kHistorySamples + 1 : 0) {
    if (spec.records == History::drift) start_ = simulation_.state();
    if (spec.noise != 0) add_noise();
    if (spec.recording) recorder_.emplace(spec, *problem_, simulation_);
    // weir cannot tell when another program has changed, and a checkpoint holds no snapshots.
    if (!context.store.folder.empty() && !spec.recording &&
        find_outside(spec.settings.scheme) == nullptr)
      checkpoint_.emplace(context.store, spec);
  }

  /// False if a damaged checkpoint has spoilt the state.
  bool resume() {
    const auto found = checkpoint_ ? checkpoint_->load(blocks()) : Checkpoint::Found::nothing;
    if (found == Checkpoint::Found::whole)
      simulation_.resume(record_.time, record_.steps, record_.stages);
    return found != Checkpoint::Found::damaged;
  }

  RunResult finish() {
    RunResult result;
    result.resumed_steps = simulation_.steps();
    try {
      advance();
    } catch (const Breakdown& breakdown) {
      if (checkpoint_) checkpoint_->abandon();
      return with_history(result_of(breakdown, *spec_.test_case));
    }
    if (checkpoint_ && simulation_.steps() > 0) checkpoint_->finish(recorded(), record_.seconds);
    result.seconds = record_.seconds;
    result.shortened = simulation_.time() < end_;
    result.time = to_double(simulation_.time());
    result.steps = simulation_.steps();
    result.stages = simulation_.stages();

    if (problem_->dimensions == 1) {
      simulation_.evaluate_rate();
      for (const Real& flux : simulation_.scheme().mass_flux())
        result.mass_flux.push_back(to_double(flux));
    }
    simulation_.release_work_space();
    const Quad time =
        result.shortened ? Quad(simulation_.time()) : end_time<Quad>(*spec_.test_case, spec_.time);
    result.solution = std::make_shared<Solution>(
        take_snapshot(*spec_.test_case, *problem_, simulation_.mesh(), simulation_.state(), time));
    return with_history(std::move(result));
  }

 private:
  RunResult with_history(RunResult result) const {
    for (std::size_t k = 0; k < record_.samples; ++k) {
      result.history_times.push_back(history_[k][0]);
      result.history.push_back(history_[k][1]);
    }
    return result;
  }

  // With the state and the history, all that a run carries from step to step.
  struct Record {
    Time time = Time(0);
    std::int64_t steps = 0;
    std::int64_t stages = 0;
    std::size_t samples = 0;
    double seconds = 0;
  };

  void advance() {
    const auto fraction = [&] { return to_double(simulation_.time()) / to_double(end_); };
    if (context_.progress && simulation_.steps() > 0) context_.progress(fraction(), true);
    if (recorder_) recorder_->start();
    double interval = checkpoint_ ? checkpoint_->interval(blocks(), record_.seconds) : 0;
    Clock::time_point start = Clock::now();
    while (simulation_.time() < end_ &&
           (spec_.most_steps == 0 || simulation_.steps() < spec_.most_steps)) {
      recorder_ ? recorder_->step(end_) : simulation_.step(end_);
      if (record_.samples < history_.size() &&
          fraction() * kHistorySamples >= to_double(record_.samples)) {
        history_[record_.samples++] = {to_double(simulation_.time()),
                                       spec_.records == History::drift ? drift() : residual()};
      }
      if (context_.progress) context_.progress(fraction(), false);
      if (checkpoint_ && seconds_since(start) > interval) {
        record_.seconds += seconds_since(start);
        checkpoint_->save(recorded(), record_.seconds);
        interval = checkpoint_->interval(blocks(), record_.seconds);
        start = Clock::now();
      }
    }
    record_.seconds += seconds_since(start);
  }

  double residual() {
    const Field<Real>& rate = simulation_.evaluate_rate();
    const auto [columns, rows] = spec_.settings.cells;
    double sum = 0;
    for (Index n = 0; n < columns * rows; ++n)
      sum += abs(to_double(rate(0, n % columns, n / columns)));
    return sum / to_double(columns * rows);
  }

  void add_noise() {
    std::mt19937 bits;  // the same noise in every run
    const auto [columns, rows] = spec_.settings.cells;
    for (Index n = 0; n < columns * rows; ++n) {
      Real& value = simulation_.state()(0, n % columns, n / columns);
      value += value * static_cast<Real>(spec_.noise * (to_double(bits()) / 0x1p31 - 1));
    }
  }

  double drift() const {
    const auto [columns, rows] = spec_.settings.cells;
    double distance = 0;
    double size = 0;
    for (Index j = 0; j < rows; ++j) {
      for (Index i = 0; i < columns; ++i) {
        distance += square(to_double(Real(simulation_.state()(0, i, j) - start_(0, i, j))));
        size += square(to_double(start_(0, i, j)));
      }
    }
    return sqrt(distance / size);
  }

  Checkpoint::Blocks recorded() {
    record_.time = simulation_.time();
    record_.steps = simulation_.steps();
    record_.stages = simulation_.stages();
    return blocks();
  }

  Checkpoint::Blocks blocks() {
    Checkpoint::Blocks all{Checkpoint::block(&record_, 1),
                           Checkpoint::block(history_.data(), history_.size())};
    Field<Real>& state = simulation_.state();
    const auto [columns, rows] = spec_.settings.cells;
    for (int c = 0; c < state.components(); ++c) {
      for (Index j = 0; j < rows; ++j) all.push_back(Checkpoint::block(state.row(c, j), columns));
    }
    return all;
  }

  const RunSpec& spec_;
  const RunContext& context_;
  std::shared_ptr<const Problem<Real>> problem_;
  Simulation<Real> simulation_;
  Time end_;
  Field<Real> start_;
  std::optional<Recorder<Real>> recorder_;
  Record record_{};
  std::vector<std::array<double, 2>> history_;
  std::optional<Checkpoint> checkpoint_;
};

template <class Real>
RunResult execute_in(const RunSpec& spec, const RunContext& context) {
  if (Execution<Real> execution(spec, context); execution.resume()) return execution.finish();
  RunResult result = Execution<Real>(spec, context).finish();
  result.redone = true;
  return result;
}

}  // namespace

std::string key_of(const RunSpec& spec) {
  const Case& test_case = *spec.test_case;
  require_fit(claims_of(spec.settings.scheme), test_case.equations, test_case.dimensions);
  require_no_obstacle(spec);
  const RunSettings settings = spelt_out(spec.settings);
  return fmt::format("{} t={} {} {} {} cfl={} {} steps={} history={} noise={} recording={}",
                     test_case.fingerprint,
                     to_decimal(end_time<Quad>(test_case, spec.time), Precision::quad),
                     settings.scheme, name_of(settings.cells), name_of(settings.precision),
                     settings.cfl, describe(settings.options), spec.most_steps,
                     static_cast<int>(spec.records), spec.noise, fmt::ptr(spec.recording.get()));
}

RunResult execute(const RunSpec& spec, const RunContext& context) {
  if (is_whole_program(spec.settings.scheme)) {
    const SolutionPtr start = initial_state(spec);
    return spec.recording ? record_program(spec, *start) : execute_program(spec, *start);
  }
  try {
    return with_precision(spec.settings.precision,
                          [&]<class Real>(const Real&) { return execute_in<Real>(spec, context); });
  } catch (const Breakdown& breakdown) {
    return result_of(breakdown, *spec.test_case);
  }
}

bool has_own_settings(const RunSpec& spec) {
  const RunSettings& settings = spec.settings;
  return spec.time.empty() && spec.test_case->defined.empty() &&
         spelt_out(settings) ==
             spelt_out({settings.scheme, spec.test_case->cells, settings.precision});
}

double first_frequency(const RunSpec& spec) {
  const RunSettings& settings = spec.settings;
  return with_precision(settings.precision, [&]<class Real>(const Real&) {
    Simulation<Real> simulation(make_problem<Real>(*spec.test_case, settings.cells),
                                find_scheme(settings.scheme),
                                {settings.cells, settings.options, settings.cfl});
    simulation.evaluate_rate();
    return to_double(simulation.frequency());
  });
}

SolutionPtr initial_state(const RunSpec& spec) {
  return std::make_shared<Solution>(sample_state(*spec.test_case, KnownState::initial,
                                                 claims_of(spec.settings.scheme).sampling,
                                                 spec.settings.cells, spec.settings.precision));
}

}  // namespace weir::detail
