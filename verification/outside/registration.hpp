// Puts outside solvers among the schemes.
#pragma once

#include "verification/outside/outside_solver.hpp"

namespace weir::detail {

/// Returns its name. Call it before any study starts.
std::string register_outside(const SolverFile& file);

/// Null for a scheme in this program.
const OutsideSolver* find_outside(const std::string& scheme);

/// Whether it is in mode "run".
bool is_whole_program(const std::string& scheme);

/// Whether weir can set its CFL number.
bool takes_cfl(const std::string& scheme);

}  // namespace weir::detail
