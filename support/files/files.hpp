// Reading and writing whole files.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace weir::detail {

using Path = std::filesystem::path;

/// Throws InputError if the file cannot be read or is larger than `limit` bytes.
std::string read_bytes(const Path& path, std::uintmax_t limit);

/// The same, decoded with `decode_text`.
std::string read_text(const Path& path, std::uintmax_t limit);

/// Writes the file whole or not at all, creating its folder. Throws InputError.
void write_whole(const Path& path, std::string_view contents);
void write_pieces(const Path& path, const std::vector<std::string_view>& pieces);

/// Throws InputError now if `write_whole` is sure to fail later.
void require_writable(const Path& path);

/// $WEIR_CACHE, or else "weir" in the user's cache folder.
Path cache_folder();

}  // namespace weir::detail
