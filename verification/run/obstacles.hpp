// What keeps a scheme from a case whose equations it solves.
#pragma once

#include "verification/run/run.hpp"

namespace weir::detail {

/// Such as "it takes no fixed boundary"; empty if there is none.
std::string obstacle_to(const RunSpec& spec);

/// Throws InputError for an obstacle, or for a setting that a whole program cannot be given.
void require_no_obstacle(const RunSpec& spec);

/// With the first of these types on every side that leaves no obstacle.
std::optional<RunSpec> with_other_sides(const RunSpec& spec,
                                        const std::vector<BoundaryType>& types);

/// The types of side that keep the case's equilibrium, whatever its own are.
std::vector<BoundaryType> sides_that_keep(const Case& test_case);

}  // namespace weir::detail
