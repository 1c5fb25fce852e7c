// What a run will take of the machine, known before it starts.
#pragma once

#include "verification/run/run.hpp"

namespace weir::detail {

/// The largest wave speed over the cell width, from a few points of the initial state.
double estimate_frequency(const Case& test_case, const GridSize& cells);

/// Rough seconds on one core, to order the runs, predict the time left and size extra runs.
double estimate_work(const RunSpec& spec);

/// An upper estimate of the peak, in bytes.
double estimate_memory(const RunSpec& spec);

/// Throws InputError if the run would not fit.
void require_memory(const RunSpec& spec);

}  // namespace weir::detail
