#pragma once

#include "support/files/files.hpp"

namespace weir::detail {

/// The program that `what` stands for: itself, the one in a build folder, or that of a git
/// revision of the current repository, which is built in the cache. For counting instructions, what
/// has AVX-512 code is built again without it. Throws InputError.
Path find_program(const std::string& what, bool for_counting = false);

}  // namespace weir::detail
