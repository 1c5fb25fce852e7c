// Documents as text for a terminal.
#include <fmt/format.h>

#include <algorithm>

#include "reports/document/rendering.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kTerminalWidth = 100;

std::string terminal_text(const Text& text) { return one_line(text.plain()); }

std::string wrapped(const std::string& text, const std::string& indent) {
  Names lines(1);
  for (const std::string_view word : split(text, ' ')) {
    if (!lines.back().empty() &&
        width_of(lines.back()) + width_of(word) + indent.size() >= kTerminalWidth) {
      lines.emplace_back();
    }
    lines.back() += fmt::format("{}{}", lines.back().empty() ? "" : " ", word);
  }
  return join(lines, "\n" + indent);
}

std::string terminal_table(const Table& table) {
  std::vector<Names> cells = cells_of(table, terminal_text);
  cells.insert(cells.begin() + 1, Names(table.header.size()));
  for (std::size_t k = 0; k < table.header.size(); ++k) {
    std::size_t width = 0;
    for (const Names& line : cells) width = std::max(width, width_of(line[k]));
    cells[1][k].assign(width, '-');
    const bool right = is_numeric(table, k);
    for (Names& line : cells)
      line[k].insert(right ? 0 : line[k].size(), width - width_of(line[k]), ' ');
  }
  Names lines;
  for (const Names& line : cells) {
    lines.push_back(join(line, "  "));
    lines.back().erase(lines.back().find_last_not_of(' ') + 1);
  }
  return join(lines, "\n");
}

}  // namespace

std::string to_terminal(const Document& document) {
  return join_blocks(document, [](const Block& block) -> std::string {
    const std::string text = terminal_text(block.text);
    switch (block.kind) {
      case Block::Kind::table:
        return terminal_table(block.table);
      case Block::Kind::item:
        return "- " + wrapped(text, "  ");
      case Block::Kind::command:
        return "  " + text;
      case Block::Kind::listing:
        return block.target;
      case Block::Kind::verbatim:
        return indented(block.target, "    ");
      case Block::Kind::image:
        return "";
      default:
        return wrapped(text, "");
    }
  });
}

}  // namespace weir::detail
