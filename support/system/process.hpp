// Runs another program. No shell is involved, so every argument stays one piece of text.
#pragma once

#include "support/files/files.hpp"
#include "support/text/names.hpp"

namespace weir::detail {

struct Invocation {
  Names arguments;     ///< the program first
  Path folder{};       ///< to run in; empty for the current one
  double seconds = 0;  ///< the time limit; 0 for none
};

struct Outcome {
  std::string failure;  ///< "exited with status 3"; empty after success
  bool started = false;
  std::string output;
  std::string errors;  ///< the end of its standard error
};

/// At the time limit, or if weir is interrupted, the program is killed with all that it started.
Outcome run_program(const Invocation& invocation);

/// A new folder in the system's temporary one, removed with this object.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  const Path& path() const { return path_; }

 private:
  Path path_;
};

}  // namespace weir::detail
