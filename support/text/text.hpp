#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace weir::detail {

/// Turns a file's bytes into UTF-8 with "\n" line ends and no byte-order mark. It takes UTF-8,
/// UTF-16 and UTF-32, and reads bytes that are not UTF-8 as Latin-1. Throws InputError, naming
/// `file`, for binary data.
std::string decode_text(std::string bytes, const std::string& file);

/// The parts between the separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);

std::string_view trim(std::string_view text);

std::string lower_case(std::string_view text);

}  // namespace weir::detail
