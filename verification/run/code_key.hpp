#pragma once

#include <string>

namespace weir::detail {

/// Names all code that a result of this scheme depends on: weir's own with its compiler and flags,
/// the shared libraries, and a plug-in. Empty for `scheme` if no scheme is involved.
std::string code_key(const std::string& scheme);

}  // namespace weir::detail
