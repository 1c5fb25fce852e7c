#include "support/files/destination.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>

#include "support/files/command_files.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr int kMostLinks = 40;

// Negative unless the path is one of the system's names for a descriptor.
int descriptor_named(const Path& path) {
  if (path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  int number = -1;
  const std::string name = path.filename().string();
  if (path.parent_path() == "/dev/fd" || path.parent_path() == "/proc/self/fd")
    std::from_chars(name.data(), name.data() + name.size(), number);
  return number;
}

// Replacing the file that a shell has opened for the output would lose all that goes there.
int standard_stream_to(const struct stat& file) {
  for (const int number : {STDOUT_FILENO, STDERR_FILENO}) {
    struct stat stream{};
    if (::fstat(number, &stream) == 0 && stream.st_dev == file.st_dev &&
        stream.st_ino == file.st_ino)
      return number;
  }
  return -1;
}

// Also to a file that does not exist yet.
Path end_of_links(const Path& path) {
  Path place = path;
  for (int links = 0; descriptor_named(place) < 0; ++links) {
    std::error_code is_no_link;
    const Path target = std::filesystem::read_symlink(place, is_no_link);
    if (is_no_link) break;
    if (links == kMostLinks) fail_to("write", path, ELOOP);
    place = place.parent_path() / target;
  }
  return place;
}

// One that closes on exec is weir's own, and was not given to it.
void require_given_for_writing(const Path& path, int descriptor) {
  if (::fcntl(descriptor, F_GETFD) != 0 || (::fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_RDONLY)
    fail_to("write", path, EBADF);
}

// The modes count for root too.
bool is_read_only(const Path& path, const struct stat& file) {
  return (file.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0 || ::access(path.c_str(), W_OK) != 0;
}

void require_writable_folder(const Path& path, const Path& place) {
  std::error_code error;
  Path folder = std::filesystem::absolute(place, error).parent_path();
  while (!std::filesystem::exists(folder, error) && folder.has_relative_path())
    folder = folder.parent_path();
  if (::access(folder.c_str(), W_OK | X_OK) != 0) fail_to("write", path, errno);
}

}  // namespace

Destination destination_of(const Path& path) {
  CommandFiles::refuse_input(path);
  const Path place = end_of_links(path);
  struct stat file{};
  const int code = ::stat(place.c_str(), &file) == 0 ? 0 : errno;
  int descriptor = descriptor_named(place);
  if (descriptor < 0 && code == 0) descriptor = standard_stream_to(file);
  if (descriptor >= 0) {
    require_given_for_writing(path, descriptor);
    return {place, true, descriptor};
  }
  if (code != 0 && code != ENOENT) fail_to("write", path, code);
  if (S_ISDIR(file.st_mode) || !place.has_filename()) fail_to("write", path, EISDIR);
  if (code == 0 && is_read_only(path, file))
    throw InputError(fmt::format("cannot write {}: it is read-only", path.string()));
  const bool is_stream = code == 0 && !S_ISREG(file.st_mode);
  if (!is_stream) require_writable_folder(path, place);
  return {place, is_stream};
}

void reserve_output(const Path& path) {
  const Destination destination = destination_of(path);
  if (!destination.is_stream || destination.descriptor >= 0)
    CommandFiles::add_output(destination.place);
}

void remove_stale_output(const Path& path) {
  struct stat file{};
  if (::stat(path.c_str(), &file) == 0 && !is_read_only(path, file) &&
      !CommandFiles::is_input(path))
    ::unlink(path.c_str());
}

}  // namespace weir::detail
