// Reading whole files.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

namespace weir::detail {

using Path = std::filesystem::path;

/// Reads an input, which the command may then not replace. Throws InputError if the file cannot be
/// read or is larger than `limit` bytes.
std::string read_bytes(const Path& path, std::uintmax_t limit);

/// The same, decoded with `decode_text`.
std::string read_text(const Path& path, std::uintmax_t limit);

/// Reads what an earlier command may have written, and this one may replace. None unless it is a
/// regular file.
std::optional<std::string> read_earlier_output(const Path& path);

/// Throws InputError, as in "cannot VERB PATH: No space left on device". `code` is errno.
[[noreturn]] void fail_to(const char* verb, const Path& path, int code);

/// With "./" in front if it would otherwise be taken for a flag.
std::string as_argument(const Path& path);

}  // namespace weir::detail
