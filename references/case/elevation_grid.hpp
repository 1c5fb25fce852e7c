// A bottom in two dimensions, from the elevations at the nodes of a grid.
#pragma once

#include "references/case/case.hpp"
#include "references/columns/data_table.hpp"

namespace weir::detail {

/// Whether a value is not finite, or is one with which files commonly mark a gap.
bool marks_gap(double value);

/// Whether the text begins as an ESRI ASCII grid does.
bool is_esri_grid(std::string_view text);

/// Both are bilinear between the nodes, and level for half a cell beyond the outer ones. The nodes
/// that the domain needs must all have a value. The case gets their content. They throw InputError.
Formula read_esri_grid(std::string_view text, const std::string& file, std::optional<double> nodata,
                       Case& test_case);

/// From the columns x, y and elevation of `table`, in any order of the rows.
Formula grid_of_points(const DataTable& table,
                       const std::array<const std::vector<double>*, 3>& columns,
                       std::optional<double> nodata, Case& test_case);

}  // namespace weir::detail
