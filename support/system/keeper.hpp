// The process that stands between weir and a program, and clears up after it.
#pragma once

#include <array>

namespace weir::detail {

struct KeeperTask {
  char* const* arguments;
  char* const* environment;
  const char* folder;          ///< empty for the current one
  const char* scratch;         ///< a folder to remove if weir is killed; may be empty
  std::array<int, 3> streams;  ///< the program's input, output and errors
  int lifeline;                ///< a socket
  int last_descriptor;         ///< no pipe of another program lies beyond it
};

/// Forks the keeper, and returns its id or -1. It starts the program, and sends errno or 0 over the
/// lifeline. When the program ends or the lifeline is closed, it kills the program's process group,
/// on Linux also what has left that group, and then sends the program's status.
int start_keeper(const KeeperTask& task);

}  // namespace weir::detail
