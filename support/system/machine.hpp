// Facts about this machine and this process.
#pragma once

#include <string>

#include "support/text/names.hpp"

namespace weir::detail {

/// The bytes that this process can have: the least of the machine's, its container's and its own
/// limit.
double available_memory();

/// The cores that this process may use.
int available_cores();

std::string cpu_name();

/// The files of this program and of the shared libraries that it has loaded.
Names loaded_code_files();

/// As it was typed to start this process.
std::string program_name();

}  // namespace weir::detail
