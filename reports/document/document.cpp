#include "reports/document/document.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/text/warnings.hpp"

namespace weir::detail {
namespace {

bool is_missing(std::optional<double> value) { return !value || std::isnan(*value); }

}  // namespace

Text::Text(std::string plain) : spans{{Span::Kind::plain, std::move(plain)}} {}
Text::Text(const char* plain) : Text(std::string(plain)) {}
Text::Text(Span span) : spans{std::move(span)} {}

std::string Text::plain() const {
  std::string all;
  for (const Span& span : spans) all += span.text;
  return all;
}

Text operator+(Text left, const Text& right) {
  left.spans.insert(left.spans.end(), right.spans.begin(), right.spans.end());
  return left;
}

Text code(const std::string& text) { return Text({Span::Kind::code, text}); }
Text strong(const std::string& text) { return Text({Span::Kind::strong, text}); }
Text number(const std::string& digits) { return Text({Span::Kind::number, digits}); }
Text whole(long long value) { return number(std::to_string(value)); }

Text link(const std::string& text, const std::string& target) {
  return Text({Span::Kind::link, text, target});
}

Text scientific(std::optional<double> value) {
  if (is_missing(value)) return number("–");
  return number(*value == 0 ? "0" : fmt::format("{:.2e}", *value));
}

Text fixed(std::optional<double> value, int decimals) {
  return number(is_missing(value) ? "–" : fmt::format("{:.{}f}", *value, decimals));
}

Text rounded(std::optional<double> value, int digits) {
  if (is_missing(value) || *value == 0 || std::isinf(*value)) return scientific(value);
  const int magnitude = static_cast<int>(std::floor(std::log10(std::abs(*value))));
  if (magnitude < -3 || magnitude > 4) return number(fmt::format("{:.{}e}", *value, digits - 1));
  return fixed(value, std::max(digits - 1 - magnitude, 0));
}

void Table::drop_empty_columns() {
  for (Row& row : rows) row.resize(header.size());
  for (auto k = std::ssize(header) - 1; k >= 0; --k) {
    if (std::ranges::any_of(rows, [&](const Row& row) { return !row[k].plain().empty(); }))
      continue;
    header.erase(header.begin() + k);
    for (Row& row : rows) row.erase(row.begin() + k);
  }
}

void Document::heading(int level, const Text& text) {
  blocks_.push_back({Block::Kind::heading, text, level});
}

void Document::paragraph(const Text& text) { blocks_.push_back({Block::Kind::paragraph, text}); }
void Document::item(const Text& text) { blocks_.push_back({Block::Kind::item, text}); }
void Document::command(const std::string& line) { blocks_.push_back({Block::Kind::command, line}); }

void Document::table(Table table) {
  table.drop_empty_columns();
  if (!table.rows.empty())
    blocks_.push_back({.kind = Block::Kind::table, .table = std::move(table)});
}

void Document::listing(const std::string& toml) {
  blocks_.push_back({.kind = Block::Kind::listing, .target = toml});
}

void Document::verbatim(const std::string& lines) {
  blocks_.push_back({.kind = Block::Kind::verbatim, .target = lines});
}

void Document::image(const std::string& description, const std::string& target) {
  blocks_.push_back({.kind = Block::Kind::image, .text = description, .target = target});
}

void Document::append(const Document& other, int deeper) {
  for (const Block& block : other.blocks_) blocks_.emplace_back(block).level += deeper;
}

Document with_warnings(Document document) {
  for (const std::string& warning : warnings())
    document.paragraph(strong("Warning:") + " " + warning + ".");
  return document;
}

}  // namespace weir::detail
