#pragma once

namespace weir::detail {

/// The calls of operator new in this program so far.
long allocations();

}  // namespace weir::detail
