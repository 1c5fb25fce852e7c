// Files and folders that must not outlast the command, even if it is interrupted.
#pragma once

#include <mutex>

#include "support/files/files.hpp"

namespace weir::detail {

/// Whatever lies at its path is removed with this object.
class Temporary {
 public:
  explicit Temporary(Path path);
  Temporary(const Temporary&) = delete;
  Temporary& operator=(const Temporary&) = delete;
  ~Temporary();

  const Path& path() const { return path_; }

 private:
  Path path_;
};

/// From now on, SIGINT, SIGTERM and SIGHUP remove every `Temporary` before they end the process.
/// One that is ignored or handled already stays so.
void clear_up_on_signals();

/// For a few steps that belong together: such a signal takes effect only after the lock is gone.
[[nodiscard]] std::unique_lock<std::recursive_mutex> hold_off_signals();

}  // namespace weir::detail
