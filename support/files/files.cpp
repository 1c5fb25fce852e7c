#include "support/files/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <system_error>

#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const char* verb, const Path& path, int code) {
  throw InputError(
      fmt::format("cannot {} {}: {}", verb, path.string(), std::generic_category().message(code)));
}

// Returns errno, or 0.
int write_to(const Path& path, int flags, const std::vector<std::string_view>& pieces) {
  const int file = ::open(path.c_str(), O_WRONLY | O_CLOEXEC | flags, 0666);
  if (file < 0) return errno;
  int code = 0;
  for (std::string_view rest : pieces) {
    while (!rest.empty() && code == 0) {
      const ssize_t written = ::write(file, rest.data(), rest.size());
      if (written >= 0) rest.remove_prefix(written);
      if (written < 0 && errno != EINTR) code = errno;
    }
  }
  if (::close(file) != 0 && code == 0) code = errno;
  return code;
}

}  // namespace

std::string read_bytes(const Path& path, std::uintmax_t limit) {
  std::error_code error;
  if (fs::is_directory(path, error)) fail("read", path, EISDIR);
  std::ifstream stream(path, std::ios::binary);
  if (!stream) fail("read", path, errno);
  const std::uintmax_t stated = fs::file_size(path, error);
  const bool too_large = !error && stated > limit;
  std::string bytes;
  if (!error && !too_large) bytes.reserve(stated);
  std::array<char, 1 << 16> block{};
  while (stream && !too_large && bytes.size() <= limit) {  // a pipe states no size
    stream.read(block.data(), block.size());
    bytes.append(block.data(), stream.gcount());
  }
  if (stream.bad()) fail("read", path, EIO);
  if (too_large || bytes.size() > limit) {
    throw InputError(fmt::format("{} is larger than the limit of {} {}", path.string(),
                                 limit >> (limit >> 20 ? 20 : 10), limit >> 20 ? "MiB" : "KiB"));
  }
  return bytes;
}

std::string read_text(const Path& path, std::uintmax_t limit) {
  return decode_text(read_bytes(path, limit), path.string());
}

void write_whole(const Path& path, std::string_view contents) { write_pieces(path, {contents}); }

void write_pieces(const Path& path, const std::vector<std::string_view>& pieces) {
  std::error_code error;
  if (fs::is_other(path, error)) {  // a device or a pipe, which must not be replaced
    if (const int code = write_to(path, 0, pieces)) fail("write", path, code);
    return;
  }
  const Path target = fs::is_symlink(path, error) ? fs::weakly_canonical(path, error) : path;
  if (target.has_parent_path()) fs::create_directories(target.parent_path(), error);
  static std::atomic<unsigned> serial;
  const Path draft = target.parent_path() / fmt::format(".weir-{}-{}.part", ::getpid(), serial++);
  int code = write_to(draft, O_CREAT | O_TRUNC | O_NOFOLLOW, pieces);
  if (code == 0 && ::rename(draft.c_str(), target.c_str()) != 0) code = errno;
  if (code == 0) return;
  fs::remove(draft, error);
  fail("write", path, code);
}

void require_writable(const Path& path) {
  std::error_code error;
  if (fs::is_other(path, error)) return;
  if (fs::is_directory(path, error) || !path.has_filename()) fail("write", path, EISDIR);
  Path folder = fs::absolute(path, error).parent_path();
  while (!fs::exists(folder, error) && folder.has_relative_path()) folder = folder.parent_path();
  if (!fs::is_directory(folder, error)) fail("write", path, ENOTDIR);
  if (::access(folder.c_str(), W_OK) != 0) fail("write", path, errno);
}

Path cache_folder() {
  const auto variable = [](const char* name) {
    const char* value = std::getenv(name);
    return Path(value != nullptr ? value : "");
  };
  if (Path own = variable("WEIR_CACHE"); !own.empty()) return own;
  if (const Path shared = variable("XDG_CACHE_HOME"); !shared.empty()) return shared / "weir";
  return variable("HOME") / ".cache" / "weir";
}

}  // namespace weir::detail
