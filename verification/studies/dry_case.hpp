// A case with no water would pass every check.
#pragma once

#include "verification/run/run.hpp"

namespace weir::detail {

/// Throws InputError if the run has no water, and gets none.
void require_water(const RunSpec& spec);

}  // namespace weir::detail
