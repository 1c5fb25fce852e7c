// Grid sizes as users write them.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "weir/claims.hpp"

namespace weir::detail {

/// Along x and y. The second is 1 in one dimension.
using GridSize = std::array<Index, 2>;

inline constexpr Index kMostCellsPerAxis = 10'000'000;
inline constexpr Index kMostCells = 1'000'000'000;

/// "N", which is N by N in two dimensions, or "NxM". Throws InputError.
GridSize parse_cells(const std::string& text, int dimensions);

/// A list such as 50,100,200, which may be empty.
std::vector<GridSize> parse_grids(const std::string& text, int dimensions);

/// Whether it has more cells along some axis, and fewer along none.
inline bool refines(const GridSize& fine, const GridSize& coarse) {
  return fine != coarse && fine[0] >= coarse[0] && fine[1] >= coarse[1];
}

/// Along the axis that was refined most, so that no order is overstated.
double refinement_of(const GridSize& fine, const GridSize& coarse);

std::string name_of(const GridSize& cells);

}  // namespace weir::detail
