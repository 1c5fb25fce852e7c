#pragma once

#include <array>
#include <string>

#include "references/case/grid_size.hpp"

namespace weir::detail {

struct Solution;

/// A place in a grid, at which something was worst.
struct Location {
  std::string variable;  ///< empty where no single one is meant
  int dimensions = 1;
  std::array<Index, 2> cell{};
  std::array<double, 2> position{};
};

/// Of a solution's point n.
Location locate(const Solution& solution, Index n, const std::string& variable = "");

}  // namespace weir::detail
