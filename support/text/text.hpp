#pragma once

#include <cstdint>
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

/// Of UTF-8. A byte that is no part of a character stands alone.
std::vector<std::string_view> characters_of(std::string_view text);

/// Of one of these; U+FFFD for such a byte.
std::uint32_t code_point(std::string_view character);

/// Whether XML can hold the character. It has no way to write most control characters.
bool fits_xml(std::uint32_t point);

/// With the ASCII in place of what word processors and PDFs make of a formula: minus signs, dashes,
/// curly quotes, wide spaces, ×, ≤, π and so on.
std::string in_plain_signs(std::string_view text);

/// With `to` in place of every `from`.
std::string replaced(std::string text, std::string_view from, std::string_view to);

std::string lower_case(std::string_view text);

/// In double quotes, with escapes that both JSON and TOML read.
std::string string_literal(std::string_view text);

}  // namespace weir::detail
