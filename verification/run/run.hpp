// A run is a plain value that gives a plain result.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>

#include "references/case/case.hpp"
#include "references/solution/location.hpp"
#include "references/solution/run_settings.hpp"
#include "support/files/files.hpp"

namespace weir::detail {

struct Solution;
using SolutionPtr = std::shared_ptr<const Solution>;

/// What a run notes of its first variable, at up to 500 times.
enum class History {
  none,
  residual,  ///< the mean absolute rate
  drift      ///< its root mean square distance from the initial state, relative to that state
};

/// What to keep of a run besides its end. It changes no step of the run.
struct Recording {
  std::vector<Quad> times{};  ///< of the snapshots, rising
  /// Is given each snapshot in turn, on any thread.
  std::function<void(const Solution&)> on_snapshot{};
  std::vector<std::array<double, 2>> gauges{};
  /// Is given the state at the gauges after every step, with a point for each, on any thread.
  std::function<void(const Solution&)> on_reading{};
};

struct RunSpec {
  CasePtr test_case;
  RunSettings settings;
  std::string time{};           ///< a formula; empty for the case's end time
  std::int64_t most_steps = 0;  ///< stop early after this many; 0 for no limit
  History records = History::none;
  double noise = 0;  ///< the relative size of a fixed pattern that is added to the first variable
  std::shared_ptr<const Recording> recording{};
};

/// How a whole program wrote its final state.
struct Writing {
  int digits = 0;
  std::vector<double> rounding{};  ///< the largest error in each variable
};

struct RunResult {
  std::string failure;  ///< how the solver broke down; then there is no solution
  std::optional<Location> failed_at;
  SolutionPtr solution;
  double time = 0;
  bool shortened = false;  ///< it stopped before its end time
  std::int64_t steps = 0;  ///< estimated for a whole program, which has no stages
  std::int64_t stages = 0;
  double seconds = 0;              ///< in the time loop alone
  std::int64_t resumed_steps = 0;  ///< that a checkpoint had already taken
  bool redone = false;             ///< its checkpoint was damaged
  std::vector<double> mass_flux;
  std::vector<double> history_times;
  std::vector<double> history;
  Writing writing{};
};

struct CheckpointOptions {
  Path folder{};                     ///< for checkpoints; empty for none
  std::optional<double> interval{};  ///< seconds between checkpoints; none to suit the run
  bool keeps_finished = false;
  /// Is told of a file to remove once the results are delivered. Without it, none is left.
  std::function<void(const Path&)> hold{};
  /// Is told why a checkpoint that would be missed was not written.
  std::function<void(const std::string&)> warn{};
};

/// What a run may use, none of which changes its result.
struct RunContext {
  int threads = 1;
  CheckpointOptions store{};
  /// Is told the fraction done, and whether it came from a checkpoint.
  std::function<void(double, bool)> progress{};
};

/// A text that two runs share exactly when they must give the same result. Throws InputError if
/// the run is not valid.
std::string key_of(const RunSpec& spec);

/// Throws InputError for bad input. A breakdown is part of the result.
RunResult execute(const RunSpec& spec, const RunContext& context = {});

/// Whether the grid and the time are the case's own, and all else is the scheme's.
bool has_own_settings(const RunSpec& spec);

/// The frequency that the scheme reports for the initial state. Throws Breakdown.
double first_frequency(const RunSpec& spec);

/// The state that a run starts from.
SolutionPtr initial_state(const RunSpec& spec);

}  // namespace weir::detail
