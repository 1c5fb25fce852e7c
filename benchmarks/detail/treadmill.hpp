// A fixed piece of a solver's work that can be done again and again.
#pragma once

#include "verification/detail/run.hpp"

namespace weir::detail {

struct Workload {
  std::string case_name;
  Recipe recipe;
  std::string start = "0";  ///< the time to which the case is first advanced
  int threads = 1;
};

struct Treadmill {
  /// Takes whole time steps, boundaries and all, and never gets far from the starting state.
  std::function<void()> lap;
  double cell_stages = 0;  ///< in one lap
};

Treadmill make_treadmill(const Workload& workload);

/// Takes laps for at least `seconds`. Returns the nanoseconds for each cell and stage.
double time_laps(const Treadmill& treadmill, double seconds);

}  // namespace weir::detail
