#pragma once

namespace weir {

/// The whole of the `weir` program, with any schemes that were registered before. Returns the
/// exit status: 0 if all checks hold, 1 if one failed or a solver broke down, 2 for bad input.
int run_command_line(int argc, const char* const* argv);

}  // namespace weir
