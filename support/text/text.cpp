#include "support/text/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <cctype>
#include <cstdint>
#include <map>

#include "weir/error.hpp"

namespace weir::detail {
namespace {

using namespace std::string_view_literals;

void append_utf8(std::string& text, std::uint32_t code) {
  const int tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const std::uint32_t lead = tail == 0 ? 0 : 0xFF80U >> tail;
  text += static_cast<char>(lead | code >> (6 * tail));
  for (int k = tail - 1; k >= 0; --k) text += static_cast<char>(0x80 | (code >> (6 * k) & 0x3F));
}

std::string from_wide(std::string_view bytes, std::size_t width, bool big_endian,
                      const std::string& file) {
  if (bytes.size() % width != 0) throw InputError(file + " is cut off inside a character");
  const auto unit = [&](std::size_t at) {
    std::uint32_t value = 0;
    for (std::size_t k = 0; k < width; ++k) {
      value = value << 8 | static_cast<unsigned char>(bytes[at + (big_endian ? k : width - 1 - k)]);
    }
    return value;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += width) {
    std::uint32_t code = unit(at);
    if (code >> 10 == 0x36 && at + width < bytes.size() && unit(at + width) >> 10 == 0x37) {
      at += width;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
    }
    append_utf8(text, code >> 11 == 0x1B || code > 0x10FFFF ? 0xFFFD : code);
  }
  return text;
}

bool is_utf8(std::string_view bytes) {
  int tail = 0;
  for (const unsigned char byte : bytes) {
    if ((byte >> 6 == 2) != (tail > 0) || byte > 0xF4 || byte >> 1 == 0x60) return false;
    tail = tail > 0 ? tail - 1 : byte < 0x80 ? 0 : byte < 0xE0 ? 1 : byte < 0xF0 ? 2 : 3;
  }
  return tail == 0;
}

std::string to_utf8(std::string bytes, const std::string& file) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return from_wide(bytes, 4, false, file);
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return from_wide(bytes, 4, true, file);
  // Without a mark, UTF-16 shows itself by the zero half of its first characters.
  const auto zero_from = [&](std::size_t at) {
    return bytes.size() > 3 && bytes[at] == 0 && bytes[at + 2] == 0 && bytes[1 - at] != 0;
  };
  if (bytes.starts_with("\xFF\xFE") || zero_from(1)) return from_wide(bytes, 2, false, file);
  if (bytes.starts_with("\xFE\xFF") || zero_from(0)) return from_wide(bytes, 2, true, file);
  return is_utf8(bytes) ? std::move(bytes) : from_wide(bytes, 1, false, file);
}

}  // namespace

std::string decode_text(std::string bytes, const std::string& file) {
  std::string text = to_utf8(std::move(bytes), file);
  if (text.find('\0') != std::string::npos) throw InputError(file + " is binary data, not text");
  if (text.ends_with('\x1A')) text.pop_back();  // the end-of-file mark of DOS
  std::size_t from = 0;
  while (text.compare(from, 3, "\xEF\xBB\xBF") == 0) from += 3;
  std::size_t to = 0;
  for (; from < text.size(); ++from) {
    if (text[from] == '\r' && text[from + 1] == '\n') continue;
    text[to++] = text[from] == '\r' ? '\n' : text[from];
  }
  text.resize(to);
  return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; end != std::string_view::npos; text.remove_prefix(end + 1)) {
    end = text.find(separator);
    parts.push_back(text.substr(0, end));
  }
  return parts;
}

std::string_view trim(std::string_view text) {
  const auto blank = [](char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\r'; };
  while (!text.empty() && blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && blank(text.back())) text.remove_suffix(1);
  return text;
}

std::vector<std::string_view> characters_of(std::string_view text) {
  std::vector<std::string_view> characters;
  while (!text.empty()) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const std::string_view whole = text.substr(0, lead < 0xC0   ? 1
                                                  : lead < 0xE0 ? 2
                                                  : lead < 0xF0 ? 3
                                                                : 4);
    characters.push_back(is_utf8(whole) ? whole : text.substr(0, 1));
    text.remove_prefix(characters.back().size());
  }
  return characters;
}

std::uint32_t code_point(std::string_view character) {
  const std::uint32_t lead = static_cast<unsigned char>(character[0]);
  if (character.size() == 1) return lead < 0x80 ? lead : 0xFFFD;
  std::uint32_t code = lead & (0x7FU >> character.size());
  for (const unsigned char byte : character.substr(1)) code = code << 6 | (byte & 0x3FU);
  return code;
}

bool fits_xml(std::uint32_t point) {
  const bool is_surrogate = point >= 0xD800 && point <= 0xDFFF;
  const bool is_no_character = (point >= 0xFFFD && point <= 0xFFFF) || point > 0x10FFFF;
  return (point >= ' ' || point == '\n') && !is_surrogate && !is_no_character;
}

std::string in_plain_signs(std::string_view text) {
  static const std::map<std::string_view, std::string_view> plain{
      {"−", "-"},  {"–", "-"},      {"—", "-"},      {"‐", "-"},      {"‑", "-"},
      {"×", "*"},  {"·", "*"},      {"⋅", "*"},      {"∗", "*"},      {"÷", "/"},
      {"≤", "<="}, {"≥", ">="},     {"≠", "!="},     {"π", "pi"},     {"²", "^2"},
      {"³", "^3"}, {"“", "\""},     {"”", "\""},     {"„", "\""},     {"‘", "'"},
      {"’", "'"},  {"\u00A0", " "}, {"\u2009", " "}, {"\u202F", " "}, {"\u200B", ""}};
  std::string result;
  for (const std::string_view character : characters_of(text))
    result += plain.contains(character) ? plain.at(character) : character;
  return result;
}

std::string string_literal(std::string_view text) {
  std::string literal = "\"";
  for (const unsigned char c : text) {
    const bool is_plain = c >= ' ' && c != 0x7F && c != '"' && c != '\\';
    literal += is_plain ? std::string(1, static_cast<char>(c)) : fmt::format("\\u{:04x}", c);
  }
  return literal + '"';
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  boost::algorithm::replace_all(text, from, to);
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  std::ranges::transform(lower, lower.begin(),
                         [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
  return lower;
}

}  // namespace weir::detail
