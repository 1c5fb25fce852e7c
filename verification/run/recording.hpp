// The snapshots and gauges that a user asks for.
#pragma once

#include "verification/run/run.hpp"

namespace weir::detail {

inline constexpr int kMostSnapshots = 9999;

/// `times` are formulas, to which `frames` adds that many equal intervals, from the start to the
/// end. A gauge is "X" or "X,Y". Throws InputError.
Recording plan_recording(const RunSpec& spec, const Names& times, int frames, const Names& gauges);

}  // namespace weir::detail
