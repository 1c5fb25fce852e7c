// Keeps the outputs of a command apart from its inputs, and from each other.
#pragma once

#include "support/files/files.hpp"

namespace weir::detail {

/// One lives as long as the command. Without one, nothing is noted or refused. Files are told apart
/// by what they are, whichever name or link leads to them.
class CommandFiles {
 public:
  CommandFiles();
  CommandFiles(const CommandFiles&) = delete;
  CommandFiles& operator=(const CommandFiles&) = delete;
  ~CommandFiles();

  /// A file that the command reads, or has another program read. Throws InputError if it is an
  /// output. A word that names no regular file is passed over.
  static void add_input(const Path& path);

  /// Throws InputError if it is an input, or another output.
  static void add_output(const Path& path);

  static bool is_input(const Path& path);

  /// Throws InputError if it is one.
  static void refuse_input(const Path& output);
};

}  // namespace weir::detail
