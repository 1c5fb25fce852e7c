// What a run will take of the machine, known before it starts.
#pragma once

#include "verification/run/run.hpp"

namespace weir::detail {

/// Rough seconds on one core. It orders the runs and predicts the time left, and nothing else.
double estimate_work(const RunSpec& spec);

/// An upper estimate of the peak, in bytes.
double estimate_memory(const RunSpec& spec);

/// Throws InputError if the run would not fit.
void require_memory(const RunSpec& spec);

}  // namespace weir::detail
