#pragma once

#include "references/detail/case.hpp"
#include "references/detail/files.hpp"
#include "references/detail/setting.hpp"

namespace weir::detail {

/// Checks the keys and formulas of a case file. The case has no name or fingerprint yet.
/// A file that it names is looked for from `folder`.
Case read_case(const Setting& file, const Path& folder);

}  // namespace weir::detail
