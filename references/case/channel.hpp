// MacDonald's steady channels: the depth is chosen, and the bottom follows from it.
#pragma once

#include "references/case/case.hpp"

namespace weir::detail {

/// The bottom over which this flow is steady with the case's friction. It is zero at the upper end
/// of the domain, and has no step under a jump.
Formula bottom_of_channel(const Case& test_case, const Formula& depth, const Formula& discharge);

}  // namespace weir::detail
