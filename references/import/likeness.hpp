// Whether the columns of a file look like what they were taken for.
#pragma once

#include "references/solution/solution.hpp"

namespace weir::detail {

/// So many points of a file are enough to tell what its columns are.
inline constexpr Index kSampledPoints = 200;

/// The case's bottom, in double, at the solution's points.
Values bottom_at_points(const Case& test_case, const Solution& solution);

/// In any discrete form.
bool has_cases_bottom(const Case& test_case, const Solution& solution);

/// Whether the depth is much nearer to the case's initial surface than to its initial depth. Many
/// codes call the surface H, and some h. A column with weir's own name needs far more evidence.
bool looks_like_surface(const Case& test_case, const Solution& solution, bool has_own_name);

}  // namespace weir::detail
