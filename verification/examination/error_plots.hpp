#pragma once

#include "verification/checks/check.hpp"

namespace weir::detail {

/// Gives a failure that has a run but no error of its own the error of that run: against the exact
/// solution, a built-in reference, or else a built-in scheme on a finer grid.
void find_error(Check& check);

}  // namespace weir::detail
