// Documents as text for a terminal and as Markdown.
#include <fmt/core.h>

#include <algorithm>

#include "reports/document/rendering.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kTerminalWidth = 100;

std::size_t width_of(std::string_view text) {
  return std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; });
}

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

std::string markdown_escaped(const std::string& text) {
  std::string escaped;
  for (const char c : one_line(text)) {
    if (std::string_view("\\`*_[]<>|&~$#@").find(c) != std::string_view::npos) escaped += '\\';
    escaped += c;
  }
  return escaped;
}

std::string markdown_text(const Text& text) {
  std::string line;
  for (const Span& span : text.spans) {
    const std::string escaped = markdown_escaped(span.text);
    if (span.kind == Span::Kind::link) {
      line += fmt::format("[{}]({})", escaped, span.target);
    } else if (span.kind == Span::Kind::strong) {
      line += "**" + escaped + "**";
    } else if (span.kind == Span::Kind::code &&
               span.text.find_first_of("`|") == std::string::npos) {
      line += "`" + one_line(span.text) + "`";
    } else {
      line += escaped;
    }
  }
  return line;
}

// Text that would begin a list, a rule or a code block is kept from doing so.
std::string markdown_paragraph(const Text& text) {
  std::string line(trim(markdown_text(text)));
  const std::size_t digits = line.find_first_not_of("0123456789");
  if (digits == std::string::npos) return line;
  if (std::string_view(digits == 0 ? "-+=" : ".)").find(line[digits]) != std::string_view::npos) {
    line.insert(digits, "\\");
  }
  return line;
}

std::string markdown_table(const Table& table) {
  std::vector<Names> cells = cells_of(table, markdown_text);
  Names rule;
  for (std::size_t k = 0; k < table.header.size(); ++k)
    rule.emplace_back(is_numeric(table, k) ? "--:" : "---");
  cells.insert(cells.begin() + 1, rule);
  Names lines;
  for (const Names& line : cells) lines.push_back("| " + join(line, " | ") + " |");
  return join(lines, "\n");
}

std::string indented(const std::string& text, const std::string& indent) {
  Names lines;
  for (const std::string_view line : split(text, '\n'))
    lines.push_back(indent + one_line(std::string(line)));
  return join(lines, "\n");
}

// The fence is longer than any in the text.
std::string fenced(const std::string& text) {
  std::string fence = "```";
  while (text.find(fence) != std::string::npos) fence += '`';
  return fence + "text\n" + indented(text, "") + "\n" + fence;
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

std::string to_markdown(const Document& document) {
  return join_blocks(document, [](const Block& block) -> std::string {
    switch (block.kind) {
      case Block::Kind::heading:
        return std::string(block.level, '#') + " " + markdown_text(block.text);
      case Block::Kind::table:
        return markdown_table(block.table);
      case Block::Kind::item:
        return "- " + markdown_paragraph(block.text);
      case Block::Kind::command:
        return "```sh\n" + terminal_text(block.text) + "\n```";
      case Block::Kind::listing:
        return "```toml\n" + block.target + "\n```";
      case Block::Kind::verbatim:
        return fenced(block.target);
      case Block::Kind::image:
        return fmt::format("![{}]({})", markdown_text(block.text), block.target);
      default:
        return markdown_paragraph(block.text);
    }
  });
}

}  // namespace weir::detail
