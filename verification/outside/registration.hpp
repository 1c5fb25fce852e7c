// Puts outside solvers among the schemes.
#pragma once

#include "verification/outside/outside_solver.hpp"

namespace weir::detail {

/// Returns its name. Call it before any study starts.
std::string register_outside(const SolverFile& file);

/// The same for a file, which may be named any number of times. A `time_limit` in seconds, as it
/// was typed, takes the place of the file's own.
std::string register_solver_file(const std::string& path, const std::string& time_limit = "");

/// A scheme's name, or else that of the solver in the file `word`, which is looked for in `folder`.
std::string scheme_named(const std::string& word, const Path& folder,
                         const std::string& time_limit = "");

/// Null for a scheme in this program.
const OutsideSolver* find_outside(const std::string& scheme);

/// Whether it is in mode "run".
bool is_whole_program(const std::string& scheme);

/// Whether weir can set its CFL number.
bool takes_cfl(const std::string& scheme);

}  // namespace weir::detail
