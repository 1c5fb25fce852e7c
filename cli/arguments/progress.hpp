#pragma once

#include "verification/run/scheduler.hpp"

namespace weir::detail {

/// Shows progress on standard error: as a bar on a terminal, and elsewhere as a line a minute.
std::function<void(const Progress&)> progress_display();

}  // namespace weir::detail
