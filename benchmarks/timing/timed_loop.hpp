// A fixed piece of a solver's work that can be done again and again.
#pragma once

#include "verification/run/run.hpp"

namespace weir::detail {

struct Workload {
  std::string case_name;
  RunSettings settings;
  std::string start = "0";  ///< the time to which the case is first advanced
  int threads = 1;
  /// If given, an iteration is a whole run of this much time. It is empty for the case's own.
  std::optional<std::string> length{};
  bool is_crowded = false;  ///< other work takes every core but one
  std::string changes{};    ///< to the case, as lines of a case file

  bool operator==(const Workload&) const = default;
};

struct TimedLoop {
  /// Takes whole time steps, boundaries and all, and never gets far from the starting state.
  std::function<void()> iterate;
  double cell_stages = 0;  ///< in one iteration
};

TimedLoop make_timed_loop(const Workload& workload);

/// Iterates for at least `seconds`. Returns the nanoseconds for each cell and stage.
double time_loop(const TimedLoop& loop, double seconds);

struct Rounds {
  int count = 1;
  double seconds = 0;  ///< of each visit to a loop
  /// Each visit begins with an iteration that is not timed, to fill the caches and wake the
  /// threads.
  bool warms_up = false;
};

/// The least cost of each loop, since noise only ever adds time. Every round visits them all,
/// so that one burst of noise cannot spoil all the rounds of one.
std::vector<double> least_costs(const std::vector<TimedLoop>& loops, const Rounds& rounds);

/// The mean cost of each loop while other threads keep every core but one busy. The least would be
/// that of a moment in which they did not run.
std::vector<double> crowded_costs(const std::vector<TimedLoop>& loops, const Rounds& rounds);

/// Whether it solves shallow water in double, as the usual workloads ask.
bool can_be_timed(const std::string& scheme);

}  // namespace weir::detail
