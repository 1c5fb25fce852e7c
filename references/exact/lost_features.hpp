// The dikes and ditches of a survey that fall between the cells of a grid.
#pragma once

#include <string>
#include <vector>

#include "references/case/case.hpp"

namespace weir::detail {

/// Says what the finest of these grids that loses anything loses; empty if none does.
std::string lost_feature(const Case& test_case, const std::vector<GridSize>& grids);

/// Gives that as a warning.
void warn_of_loss(const Case& test_case, const std::vector<GridSize>& grids);

/// Those that the user gives, as `parse_cells` and `parse_grids` take them, or else the case's own;
/// these warn of what they lose. A case that names none gets the usual ones, doubled until they
/// lose nothing. Throws InputError, also if that would be too fine to choose unasked.
GridSize chosen_grid(const Case& test_case, const std::string& text);
std::vector<GridSize> chosen_grids(const Case& test_case, const std::string& text);

}  // namespace weir::detail
