// The result of `weir search`.
#pragma once

#include "reports/document/presentation.hpp"
#include "support/files/files.hpp"
#include "verification/search/search.hpp"

namespace weir::detail {

/// Writes the finding's case into the folder, and notes its file and command in the finding. It
/// replaces nothing: if another text has the name, a number is added.
void write_finding(Finding& finding, const Path& folder);

Document describe(const Search& result);
std::string to_json(const Search& result);

}  // namespace weir::detail
