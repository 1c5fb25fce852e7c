// A run that a whole program makes.
#pragma once

#include "verification/run/run.hpp"

namespace weir::detail {

/// The length of a step, which the program does not tell.
double likely_time_step(const RunSpec& spec);

/// From any state on the case's grid. A limit on the steps becomes an earlier end time.
RunResult execute_program(const RunSpec& spec, const Solution& start);

/// The same with `spec.recording`. The program starts anew for each snapshot, and only these have
/// readings of the gauges.
RunResult record_program(const RunSpec& spec, const Solution& start);

}  // namespace weir::detail
