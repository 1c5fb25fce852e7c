// Where an output goes, and whether it may.
#pragma once

#include "support/files/files.hpp"

namespace weir::detail {

struct Destination {
  Path place;              ///< with its links followed
  bool is_stream = false;  ///< it is written to as it is, and never replaced
  int descriptor = -1;     ///< of a stream that this process was given, such as /dev/stdout
};

/// Throws InputError if the path is an input of the command, or cannot or must not be written.
Destination destination_of(const Path& path);

/// A command calls this for each of its outputs, so that a refusal comes before the work. Throws
/// InputError for those reasons, or if another output has that name.
void reserve_output(const Path& path);

/// Removes what an earlier command wrote, unless it has become an input or read-only.
void remove_stale_output(const Path& path);

}  // namespace weir::detail
