// The file that describes a solver in any language.
#pragma once

#include <optional>

#include "references/forcing/language.hpp"
#include "solvers/grid/problem.hpp"
#include "support/files/files.hpp"

namespace weir::detail {

struct SolverFile {
  Path path;                      ///< as it was given
  Path folder;                    ///< in which the command runs
  bool is_whole_program = false;  ///< mode "run"
  Names command;
  Claims claims;
  std::vector<BoundaryType> boundaries;
  double time_limit = 0;  ///< in seconds, for a run or a rate; 0 for one that grows with the work
  Names flags{};          ///< that were given with it, and so belong in a command that reruns it

  // Of a whole program.
  Names columns{};
  bool takes_cfl = false;
  std::optional<Language> forcing{};
};

/// Throws InputError with the file, line and key.
SolverFile read_solver_file(const Path& path);

}  // namespace weir::detail
