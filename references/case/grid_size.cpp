#include "references/case/grid_size.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {

GridSize parse_cells(const std::string& text, int dimensions) {
  const std::string lower = lower_case(text);
  const auto parts = split(lower, 'x');
  if (std::ssize(parts) > dimensions) {
    throw InputError(fmt::format("'{}' is no grid for a {}D case", text, dimensions));
  }
  GridSize cells{1, 1};
  for (int axis = 0; axis < dimensions; ++axis) {
    const std::string part(trim(axis == 0 ? parts.front() : parts.back()));
    const char* end = part.data() + part.size();
    const auto [stop, error] = std::from_chars(part.data(), end, cells[axis]);
    if (stop != end || error == std::errc::invalid_argument || cells[axis] < 1) {
      throw InputError(fmt::format("cells must be a positive whole number{}, not '{}'",
                                   dimensions == 2 ? " or NxM" : "", text));
    }
    if (error != std::errc() || cells[axis] > kMostCellsPerAxis) {
      throw InputError(fmt::format("{} cells are beyond the limit of {} along an axis", text,
                                   kMostCellsPerAxis));
    }
  }
  if (cells[0] * cells[1] > kMostCells) {
    throw InputError(fmt::format("{} cells are beyond the limit of {} in all", text, kMostCells));
  }
  return cells;
}

std::vector<GridSize> parse_grids(const std::string& text, int dimensions) {
  std::vector<GridSize> grids;
  if (text.empty()) return grids;
  std::vector<std::string_view> items = split(text, ',');
  if (items.size() > 1 && trim(items.back()).empty()) items.pop_back();
  for (const std::string_view grid : items) {
    if (grid.find(';') != std::string_view::npos)
      throw InputError(fmt::format("the grids need commas between them, not '{}'", text));
    grids.push_back(parse_cells(std::string(grid), dimensions));
  }
  return grids;
}

double refinement_of(const GridSize& fine, const GridSize& coarse) {
  const auto along = [&](int axis) {
    return static_cast<double>(fine[axis]) / static_cast<double>(coarse[axis]);
  };
  return std::max(along(0), along(1));
}

std::string name_of(const GridSize& cells) {
  return cells[1] == 1 ? std::to_string(cells[0]) : fmt::format("{}x{}", cells[0], cells[1]);
}

}  // namespace weir::detail
