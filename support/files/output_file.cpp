#include "support/files/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>

#ifdef __linux__
#include <sys/xattr.h>
#endif

#include <cerrno>
#include <cstdio>
#include <deque>
#include <random>

namespace weir::detail {
namespace {

constexpr std::size_t kBufferBytes = 1 << 16;
constexpr mode_t kUsualMode = 0666;
constexpr mode_t kPrivateMode = 0600;

// A process id would not do: two containers or two nodes can have the same one.
std::string draft_name() {
  thread_local std::random_device random;
  return fmt::format(".weir-{:08x}{:08x}.part", random(), random());
}

Path folder_of(const Path& place) { return place.has_parent_path() ? place.parent_path() : "."; }

Path link_to(const Descriptor& file) { return fmt::format("/proc/self/fd/{}", file.number()); }

// Such a draft leaves nothing behind even if weir is killed. Not every file system has them.
Descriptor open_nameless([[maybe_unused]] const Path& folder, [[maybe_unused]] mode_t mode) {
#ifdef O_TMPFILE
  Descriptor file(::open(folder.c_str(), O_WRONLY | O_CLOEXEC | O_TMPFILE, mode));
  if (::access(link_to(file).c_str(), F_OK) == 0) return file;
#endif
  return {};
}

// Where a file has such a list, the group's bits of its mode are only an upper bound.
void copy_access_list([[maybe_unused]] const Path& from, [[maybe_unused]] const Descriptor& to) {
#ifdef __linux__
  constexpr const char* kName = "system.posix_acl_access";
  std::string list(kBufferBytes, '\0');
  const ssize_t size = ::getxattr(from.c_str(), kName, list.data(), list.size());
  size > 0 ? ::fsetxattr(to.number(), kName, list.data(), size, 0)
           : ::fremovexattr(to.number(), kName);
#endif
}

// Only root may give a file away, and only a member may give it to a group. Another group gets no
// more than everybody has.
void copy_rights(const Path& from, const struct stat& old, const Descriptor& to) {
  const bool has_group = ::fchown(to.number(), old.st_uid, old.st_gid) == 0 ||
                         ::fchown(to.number(), ::geteuid(), old.st_gid) == 0;
  const mode_t allowed = has_group ? 0777 : 0707 | (old.st_mode & 07) << 3;
  copy_access_list(from, to);
  ::fchmod(to.number(), old.st_mode & allowed);
}

}  // namespace

OutputFile::OutputFile(Path path) : path_(std::move(path)), destination_(destination_of(path_)) {
  is_stream() ? open_stream() : open_draft();
}

void OutputFile::open_stream() {
  // A copy of a descriptor keeps its position, and appends if that does.
  file_ = Descriptor(destination_.descriptor >= 0
                         ? ::fcntl(destination_.descriptor, F_DUPFD_CLOEXEC, 0)
                         : ::open(destination_.place.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY));
  if (!file_.is_open()) fail_to("write", path_, errno);
  is_in_place_ = true;
}

void OutputFile::open_draft() {
  const Path folder = folder_of(destination_.place);
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) fail_to("write", path_, error.value());
  struct stat old{};
  const bool replaces = ::stat(destination_.place.c_str(), &old) == 0;
  const mode_t mode = replaces ? kPrivateMode : kUsualMode;
  file_ = open_nameless(folder, mode);
  if (!file_.is_open()) {
    const Path draft = folder / draft_name();
    const auto uninterrupted = hold_off_signals();
    file_ = Descriptor(::open(draft.c_str(), O_WRONLY | O_CLOEXEC | O_CREAT | O_EXCL, mode));
    if (!file_.is_open()) fail_to("write", path_, errno);
    draft_.emplace(draft);
  }
  if (replaces) copy_rights(destination_.place, old, file_);
}

void OutputFile::name_draft() {
  if (draft_ || is_in_place_) return;
  const Path draft = folder_of(destination_.place) / draft_name();
  const auto uninterrupted = hold_off_signals();
  if (::linkat(AT_FDCWD, link_to(file_).c_str(), AT_FDCWD, draft.c_str(), AT_SYMLINK_FOLLOW) != 0)
    fail_to("write", path_, errno);
  draft_.emplace(draft);
}

void OutputFile::take_place() {
  if (is_in_place_) return;
  const auto uninterrupted = hold_off_signals();
  if (::rename(draft_->path().c_str(), destination_.place.c_str()) != 0)
    fail_to("write", path_, errno);
  is_in_place_ = true;
  draft_.reset();
}

void OutputFile::store(std::string_view bytes) {
  for (std::string_view rest = bytes; !rest.empty();) {
    const ssize_t count = ::write(file_.number(), rest.data(), rest.size());
    const int code = errno;
    if (count >= 0) {
      rest.remove_prefix(count);
    } else if (code == EAGAIN) {
      pollfd room{file_.number(), POLLOUT, 0};
      ::poll(&room, 1, -1);
    } else if (code != EINTR) {
      if (!is_stream()) std::ignore = ::ftruncate(file_.number(), static_cast<off_t>(stored_));
      fail_to("write", path_, code);
    }
  }
  stored_ += bytes.size();
}

void OutputFile::write(std::string_view piece) {
  if (buffer_.size() + piece.size() > kBufferBytes) flush();
  if (piece.size() > kBufferBytes) return store(piece);
  buffer_ += piece;
}

void OutputFile::flush() {
  // Others can see a published file, so a signal must not cut a piece short.
  const bool is_published = is_in_place_ && !is_stream();
  const auto uninterrupted =
      is_published ? hold_off_signals() : std::unique_lock<std::recursive_mutex>();
  store(buffer_);
  buffer_.clear();
}

void OutputFile::write_at(std::uintmax_t offset, std::string_view piece) {
  if (::lseek(file_.number(), static_cast<off_t>(offset), SEEK_SET) < 0)
    fail_to("write", path_, errno);
  store(piece);
}

void OutputFile::make_executable() {
  struct stat status{};
  if (::fstat(file_.number(), &status) != 0 ||
      ::fchmod(file_.number(), status.st_mode | (status.st_mode & 0444) >> 2) != 0)
    fail_to("write", path_, errno);
}

void OutputFile::close() {
  flush();
  name_draft();
  if (!file_.close()) fail_to("write", path_, errno);
}

void OutputFile::commit() {
  close();
  take_place();
}

void OutputFile::publish() {
  flush();
  name_draft();
  take_place();
}

void write_streamed(const Path& path, const std::function<void(const Sink&)>& produce) {
  OutputFile file(path);
  produce([&](std::string_view piece) { file.write(piece); });
  file.commit();
}

void write_whole(const Path& path, std::string_view contents) {
  write_together({{path, contents}});
}

void write_together(const std::vector<std::pair<Path, std::string_view>>& files) {
  std::deque<OutputFile> drafts;
  for (const auto& [path, contents] : files) {
    OutputFile& draft = drafts.emplace_back(path);
    draft.write(contents);
    draft.close();
  }
  const auto uninterrupted = hold_off_signals();
  for (OutputFile& draft : drafts) draft.commit();
}

}  // namespace weir::detail
