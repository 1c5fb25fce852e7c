#pragma once

#include "support/files/descriptor.hpp"
#include "support/files/temporary.hpp"

namespace weir::detail {

/// Lets one process at a time decide what to write in a folder, from what is there. It makes the
/// folder, and waits for its turn. Throws InputError.
class FolderLock {
 public:
  explicit FolderLock(const Path& folder);

 private:
  Descriptor file_;
  std::optional<Temporary> name_;  ///< is removed first, while the lock is still held
};

}  // namespace weir::detail
