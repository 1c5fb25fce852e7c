// Runs another program to its end.
#pragma once

#include <optional>

#include "support/files/files.hpp"
#include "support/files/temporary.hpp"
#include "support/text/names.hpp"

namespace weir::detail {

struct Invocation {
  Names arguments;           ///< the program first
  Path folder{};             ///< to run in; empty for the current one
  double seconds = 0;        ///< the time limit; 0 for none
  bool keeps_output = true;  ///< or else only its end
  Path scratch{};            ///< a folder to remove if weir is killed meanwhile
};

struct Outcome {
  std::string failure;  ///< "exited with status 3"; empty after success
  bool started = false;
  std::string output;
  std::string errors;    ///< the end of its standard error
  bool is_late = false;  ///< it met the time limit
};

/// Nothing that the program started is left running.
Outcome run_program(const Invocation& invocation);

/// A new folder in the system's temporary one, removed with this object.
class ScratchFolder {
 public:
  ScratchFolder();

  const Path& path() const { return folder_->path(); }

 private:
  std::optional<Temporary> folder_;
};

}  // namespace weir::detail
