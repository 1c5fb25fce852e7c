// What the renderers of a document share.
#pragma once

#include <algorithm>

#include "reports/document/document.hpp"
#include "support/text/names.hpp"
#include "support/text/text.hpp"

namespace weir::detail {

inline std::string one_line(std::string text) {
  std::ranges::replace_if(text, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
  return text;
}

inline std::size_t width_of(std::string_view text) {
  return std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; });
}

inline std::string indented(const std::string& text, const std::string& indent) {
  Names lines;
  for (const std::string_view line : split(text, '\n'))
    lines.push_back(indent + one_line(std::string(line)));
  return join(lines, "\n");
}

inline bool is_numeric(const Table& table, std::size_t column) {
  return std::ranges::all_of(table.rows, [&](const Row& row) {
    const Text& cell = row[column];
    return cell.plain().empty() || cell.spans[0].kind == Span::Kind::number;
  });
}

// The header and the rows, each cell written by `write`.
template <class Write>
std::vector<Names> cells_of(const Table& table, const Write& write) {
  std::vector<Names> lines(table.rows.size() + 1);
  for (std::size_t k = 0; k < table.header.size(); ++k) {
    lines[0].push_back(write(Text(table.header[k])));
    for (std::size_t n = 0; n < table.rows.size(); ++n)
      lines[n + 1].push_back(write(table.rows[n][k]));
  }
  return lines;
}

template <class Write>
std::string join_blocks(const Document& document, const Write& write) {
  std::string page;
  bool after_item = false;
  for (const Block& block : document.blocks()) {
    const std::string text = write(block);
    if (text.empty()) continue;
    const bool is_item = block.kind == Block::Kind::item;
    page += (page.empty() || (is_item && after_item) ? "" : "\n") + text + "\n";
    after_item = is_item;
  }
  return page;
}

}  // namespace weir::detail
