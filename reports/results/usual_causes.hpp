#pragma once

#include "verification/checks/check.hpp"

namespace weir::detail {

/// The mistakes that most often lie behind a failure of this kind.
Names usual_causes(const Check& check);

}  // namespace weir::detail
