#include "support/files/files.hpp"

#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <fstream>
#include <system_error>

#include "support/files/command_files.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t kLargestEarlierOutput = std::uintmax_t{1} << 30;

std::string contents_of(const Path& path, std::uintmax_t limit) {
  std::error_code error;
  if (fs::is_directory(path, error)) fail_to("read", path, EISDIR);
  std::ifstream stream(path, std::ios::binary);
  if (!stream) fail_to("read", path, errno);
  const std::uintmax_t stated = fs::file_size(path, error);
  const bool too_large = !error && stated > limit;
  std::string bytes;
  if (!error && !too_large) bytes.reserve(stated);
  std::array<char, 1 << 16> block{};
  while (stream && !too_large && bytes.size() <= limit) {  // a pipe states no size
    stream.read(block.data(), block.size());
    bytes.append(block.data(), stream.gcount());
  }
  if (stream.bad()) fail_to("read", path, EIO);
  if (too_large || bytes.size() > limit) {
    throw InputError(fmt::format("{} is larger than the limit of {} {}", path.string(),
                                 limit >> (limit >> 20 ? 20 : 10), limit >> 20 ? "MiB" : "KiB"));
  }
  return bytes;
}

}  // namespace

std::string read_bytes(const Path& path, std::uintmax_t limit) {
  CommandFiles::add_input(path);
  return contents_of(path, limit);
}

std::string read_text(const Path& path, std::uintmax_t limit) {
  return decode_text(read_bytes(path, limit), path.string());
}

std::optional<std::string> read_earlier_output(const Path& path) {
  if (std::error_code ignored; !fs::is_regular_file(path, ignored)) return {};
  return contents_of(path, kLargestEarlierOutput);
}

void fail_to(const char* verb, const Path& path, int code) {
  throw InputError(
      fmt::format("cannot {} {}: {}", verb, path.string(), std::generic_category().message(code)));
}

std::string as_argument(const Path& path) {
  return (path.string().starts_with('-') ? "." / path : path).string();
}

}  // namespace weir::detail
