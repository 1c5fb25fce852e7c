// Moves a narrow block of a grid's columns into the lines of a tile, and back.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstring>
#include <type_traits>

#include "solvers/numbers/vec.hpp"

namespace weir::detail {

template <bool Back, Index Size, class GridValue, class TileValue>
void transpose_square(const LineView<GridValue>& grid, const LineView<TileValue>& tile) {
  for (int k = 0; k < Size; ++k) {
    for (int m = 0; m < Size; ++m) {
      if constexpr (Back) {
        grid[k][m] += tile[m][k];
      } else {
        tile[m][k] = grid[k][m];
      }
    }
  }
}

/// The same in vectors. Left to itself, GCC moves the numbers one by one.
template <bool Back, Index Size, std::floating_point GridValue, class TileValue>
  requires(Size == 4)
void transpose_square(const LineView<GridValue>& grid, const LineView<TileValue>& tile) {
  using Real = std::remove_const_t<GridValue>;
  using Row [[gnu::vector_size(4 * sizeof(Real))]] = Real;
  // As a template's argument, `Row` would lose its attribute.
  struct Boxed {
    Row row;
  };
  std::array<Boxed, 4> rows;
  std::array<Boxed, 4> pairs;
  for (int k = 0; k < 4; ++k) std::memcpy(&rows[k], Back ? tile[k] : grid[k], sizeof(Row));
  for (int k = 0; k < 4; k += 2) {
    pairs[k].row = __builtin_shufflevector(rows[k].row, rows[k + 1].row, 0, 4, 2, 6);
    pairs[k + 1].row = __builtin_shufflevector(rows[k].row, rows[k + 1].row, 1, 5, 3, 7);
  }
  for (int k = 0; k < 4; ++k) {
    const Row& upper = pairs[k % 2].row;
    const Row& lower = pairs[k % 2 + 2].row;
    Row column = k < 2 ? __builtin_shufflevector(upper, lower, 0, 1, 4, 5)
                       : __builtin_shufflevector(upper, lower, 2, 3, 6, 7);
    if constexpr (Back) {
      Row old;
      std::memcpy(&old, grid[k], sizeof old);
      column += old;
      std::memcpy(grid[k], &column, sizeof column);
    } else {
      std::memcpy(tile[k], &column, sizeof column);
    }
  }
}

/// Copies `grid[j][i]` to `tile[i][j]`, or with `Back` adds the tile to the grid.
template <bool Back, class GridValue, class TileValue>
[[gnu::flatten]] void transpose(const LineView<GridValue>& grid, Index rows, Index columns,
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
