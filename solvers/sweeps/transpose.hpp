// Moves a narrow block of a grid's columns into the lines of a tile, and back.
#pragma once

#include <algorithm>
#include <array>
#include <type_traits>

#include "solvers/numbers/vec.hpp"

namespace weir::detail {

/// Both sides are read and written in runs of `Size`, which the compiler turns into vectors.
template <bool Back, Index Size, class GridValue, class TileValue>
void transpose_square(const LineView<GridValue>& grid, const LineView<TileValue>& tile) {
  std::array<std::array<std::remove_const_t<GridValue>, Size>, Size> square;
  for (int k = 0; k < Size; ++k) {
    for (int m = 0; m < Size; ++m) square[m][k] = Back ? tile[k][m] : grid[k][m];
  }
  for (int k = 0; k < Size; ++k) {
    for (int m = 0; m < Size; ++m) {
      if constexpr (Back) {
        grid[k][m] += square[k][m];
      } else {
        tile[k][m] = square[k][m];
      }
    }
  }
}

/// Copies `grid[j][i]` to `tile[i][j]`, or with `Back` adds the tile to the grid.
template <bool Back, class GridValue, class TileValue>
void transpose(const LineView<GridValue>& grid, Index rows, Index columns,
               const LineView<TileValue>& tile) {
  constexpr Index kSquare = 4;
  constexpr Index kAhead = 64;
  const auto in_grid = [&](Index i, Index j) {
    return LineView<GridValue>{grid.origin + j * grid.stride + i, grid.stride};
  };
  const auto in_tile = [&](Index i, Index j) {
    return LineView<TileValue>{tile.origin + i * tile.stride + j, tile.stride};
  };
  for (Index j = 0; j < rows; j += kSquare) {
    const Index end = std::min(j + kSquare, rows);
    // The hardware does not foresee a walk down the rows.
    for (Index ahead = j + kAhead; ahead < std::min(end + kAhead, rows); ++ahead) {
      for (const Index i : {Index{0}, columns / 2, columns - 1})
        __builtin_prefetch(in_grid(i, ahead).origin, 0, 2);
    }
    Index i = 0;
    for (; end - j == kSquare && i + kSquare <= columns; i += kSquare)
      transpose_square<Back, kSquare>(in_grid(i, j), in_tile(i, j));
    for (; i < columns; ++i) {
      for (Index k = j; k < end; ++k) transpose_square<Back, 1>(in_grid(i, k), in_tile(i, k));
    }
  }
}

}  // namespace weir::detail
