// What can be read off a state on its grid.
#pragma once

#include <optional>

#include "references/solution/solution.hpp"

namespace weir::detail {

/// Of each point: the fastest wave over the cell width, summed over the axes. Zero where it is dry.
std::vector<double> frequencies_of(const Solution& state);

/// Whether values on the solution's grid are the same all along an axis.
bool is_uniform_along(const Solution& grid, const Values& values, int axis);

bool has_level_bottom(const Solution& state);

/// "u" or "v", if that velocity alone varies, and only across its own direction.
std::optional<std::string> sheared_velocity(const Solution& state);

/// The least and the largest value of each of the law's inputs.
std::array<std::array<double, 2>, 3> input_ranges(const Solution& state);

}  // namespace weir::detail
