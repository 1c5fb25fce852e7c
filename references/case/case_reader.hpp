#pragma once

#include "references/case/case.hpp"
#include "support/files/files.hpp"
#include "support/toml/toml_tree.hpp"

namespace weir::detail {

/// Checks the keys and formulas of a case file. The case has no name or fingerprint yet.
/// A file that it names is looked for from `folder`.
Case read_case(const TomlNode& file, const Path& folder);

}  // namespace weir::detail
