#pragma once

#include <array>
#include <string>
#include <vector>

namespace weir::detail {

/// The elevations that a file gives of a case's bottom, at the nodes of a grid.
struct Survey {
  std::string file;
  std::array<std::vector<double>, 2> nodes;  ///< sorted; a profile has one along y
  std::vector<double> elevations;            ///< x runs fastest

  bool is_grid() const { return nodes[1].size() > 1; }
};

}  // namespace weir::detail
