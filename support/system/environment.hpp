// Environment variables: weir's own, and those that it gives to other programs.
#pragma once

#include "support/files/files.hpp"
#include "support/text/names.hpp"

namespace weir::detail {

/// Empty if it is not set.
std::string environment_variable(const char* name);

/// $WEIR_CACHE, or else "weir" in the user's cache folder. Empty for a user who has no home.
Path cache_folder();

/// The same for a command that cannot do without it. Throws InputError.
Path required_cache_folder();

/// weir's own as NAME=VALUE, without those by which git is tied to one repository. Git sets them
/// for a hook, and any git command would then act on that repository, in whichever folder it ran.
Names environment_for_programs();

/// Those that are left out, for a question to the user's repository.
Names repository_variables();

}  // namespace weir::detail
