// Facts about this machine and this process, for which POSIX has no calls.
#pragma once

#include <string>

#include "support/text/names.hpp"

namespace weir::detail {

std::string cpu_name();

/// The file of this program.
std::string program_file();

/// The files of the shared libraries that it has loaded.
Names library_files();

/// As it was typed to start this process.
std::string program_name();

}  // namespace weir::detail
