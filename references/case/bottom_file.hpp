#pragma once

#include "references/case/case.hpp"
#include "support/files/files.hpp"

namespace weir::detail {

/// A bottom through the points of a file of x and elevation: straight between them, level beyond
/// them, and with a step where an x comes twice. It must cover the domain of `source`. Throws
/// InputError.
Formula read_survey(const Path& file, const Case& source, const std::string& origin);

}  // namespace weir::detail
