// Single precision for a case that lies far from zero, such as one in map coordinates.
#pragma once

#include "solvers/grid/problem.hpp"

namespace weir::detail {

/// The same problem with its positions measured from the domain's corner. Its formulas are
/// evaluated in double, where they can still tell neighbouring cells apart.
Problem<float> narrowed(const Problem<double>& wide);

}  // namespace weir::detail
