#pragma once

#include "support/files/files.hpp"

namespace weir::detail {

/// The program that `what` stands for: itself, the one in a build folder, or that of a git
/// revision of the current repository, which is built in the cache. Throws InputError.
Path find_program(const std::string& what);

}  // namespace weir::detail
