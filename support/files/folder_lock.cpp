#include "support/files/folder_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <cerrno>

namespace weir::detail {
namespace {

bool is_still_at(const Descriptor& file, const Path& path) {
  struct stat opened{};
  struct stat named{};
  return ::fstat(file.number(), &opened) == 0 && ::stat(path.c_str(), &named) == 0 &&
         opened.st_ino == named.st_ino;
}

}  // namespace

FolderLock::FolderLock(const Path& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) fail_to("write", folder, error.value());
  const Path path = folder / ".weir-lock";
  // Whoever held the lock before has removed its file.
  do {
    file_ = Descriptor(::open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0666));
    if (!file_.is_open()) fail_to("write", path, errno);
    // Some clusters' file systems have no locks, and must serve all the same.
    while (::flock(file_.number(), LOCK_EX) != 0 && errno == EINTR) {
    }
  } while (!is_still_at(file_, path));
  name_.emplace(path);
}

}  // namespace weir::detail
