#pragma once

#include "references/detail/case.hpp"
#include "references/detail/setting.hpp"

namespace weir::detail {

/// Checks the keys and formulas of a case file. The case has no name or fingerprint yet.
Case read_case(const Setting& file);

}  // namespace weir::detail
