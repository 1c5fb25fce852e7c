// What this process may use of the machine. tools/jobs.sh has the same rules for the build.
#pragma once

#include <cmath>

#include "support/files/files.hpp"

namespace weir::detail {

struct Limits {
  double cores = HUGE_VAL;
  double bytes = HUGE_VAL;
};

/// The tightest of this process's control group and of all that lie above it, in version 1 or 2.
/// `root` is where /proc and /sys lie.
Limits limits_of_control_groups(const Path& root = "/");

/// What Slurm has granted. Many clusters enforce it by no control group.
Limits limits_of_job();

/// The least of the machine's bytes, those two, and the process's own limits.
double available_memory();

/// The least of the cores that this process may run on, and those two.
int usable_cores();

/// The threads to use unless a flag says otherwise: $OMP_NUM_THREADS, or else one for each core.
int available_cores();

}  // namespace weir::detail
