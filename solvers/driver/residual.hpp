#pragma once

#include <memory>
#include <vector>

#include "solvers/grid/problem.hpp"

namespace weir {
class SchemeEntry;
}

namespace weir::detail {

struct Residual {
  double size = 0;
  int component = 0;  ///< in which it is largest
  Index cell = 0;
  std::vector<double> rates{};  ///< of that component
};

/// The size of a scheme's rate at a one-dimensional problem's initial state: the largest change
/// of a variable in a step at CFL 1, over its scale. NaN if the rate is not finite.
template <class Real>
Residual relative_residual(const std::shared_ptr<const Problem<Real>>& problem,
                           const SchemeEntry& scheme, const Options& options, Index cells);

}  // namespace weir::detail
