// Loops that do nothing but arithmetic, on the widest batches of doubles. Their speed is the core's
// peak for code that, like the kernels, fuses no operations.
#pragma once

#include "weir/claims.hpp"

namespace weir::detail {

// Each returns how many operations on doubles it did.

/// As many sums as products.
Index add_and_multiply();
Index divide();
Index take_square_roots();

}  // namespace weir::detail
