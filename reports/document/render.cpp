// Documents as text for a terminal, as Markdown and as LaTeX.
#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <map>

#include "reports/document/document.hpp"
#include "support/text/names.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kTerminalWidth = 100;

std::string one_line(std::string text) {
  std::ranges::replace_if(text, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
  return text;
}

std::size_t width_of(std::string_view text) {
  return std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; });
}

bool is_numeric(const Table& table, std::size_t column) {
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

std::string latex_escaped(const std::string& text) {
  static const std::map<std::string, std::string> symbols{{"\\", "\\textbackslash{}"},
                                                          {"~", "\\textasciitilde{}"},
                                                          {"^", "\\textasciicircum{}"},
                                                          {"<", "\\textless{}"},
                                                          {">", "\\textgreater{}"},
                                                          {"|", "\\textbar{}"},
                                                          {"`", "\\textasciigrave{}"},
                                                          {"[", "{[}"},
                                                          {"*", "{*}"},
                                                          {"L∞", "$L^\\infty$"},
                                                          {"L1", "$L^1$"},
                                                          {"ε", "$\\varepsilon$"},
                                                          {"×", "$\\times$"},
                                                          {"–", "--"},
                                                          {"−", "$-$"},
                                                          {"≥", "$\\geq$"},
                                                          {"✓", "$\\surd$"},
                                                          {"✗", "$\\times$"},
                                                          {"·", "$\\cdot$"}};
  const std::string line = one_line(text);
  std::string escaped;
  for (std::size_t at = 0; at < line.size();) {
    const auto symbol = std::ranges::find_if(symbols, [&](const auto& entry) {
      return line.compare(at, entry.first.size(), entry.first) == 0;
    });
    if (symbol != symbols.end()) {
      escaped += symbol->second;
      at += symbol->first.size();
      continue;
    }
    if (std::string_view("{}$&#%_").find(line[at]) != std::string_view::npos) escaped += '\\';
    escaped += line[at++];
  }
  return escaped;
}

std::string latex_text(const Text& text) {
  std::string line;
  for (const Span& span : text.spans) {
    const std::size_t e = span.text.find('e');
    if (span.kind == Span::Kind::number &&
        is_decimal(span.text.substr(span.text.starts_with('-') ? 1 : 0))) {
      line += e == std::string::npos ? "$" + span.text + "$"
                                     : fmt::format("${} \\times 10^{{{}}}$", span.text.substr(0, e),
                                                   std::stoi(span.text.substr(e + 1)));
    } else if (span.kind == Span::Kind::code || span.kind == Span::Kind::strong) {
      line += fmt::format("\\text{}{{{}}}", span.kind == Span::Kind::code ? "tt" : "bf",
                          latex_escaped(span.text));
    } else {
      line += latex_escaped(span.text);
    }
  }
  return line;
}

std::string latex_table(const Table& table, const Text& caption) {
  std::string columns;
  for (std::size_t k = 0; k < table.header.size(); ++k) columns += is_numeric(table, k) ? 'r' : 'l';
  std::string body;
  for (const Names& line : cells_of(table, latex_text)) {
    body +=
        fmt::format("    {} \\\\\n{}", join(line, " & "), body.empty() ? "    \\midrule\n" : "");
  }
  return fmt::format(
      "\\begin{{table}}\n  \\centering{}\n  \\caption{{{}}}\n  \\begin{{tabular}}{{{}}}\n"
      "    \\toprule\n{}    \\bottomrule\n  \\end{{tabular}}\n\\end{{table}}",
      columns.size() > 7 ? "\\scriptsize\\setlength{\\tabcolsep}{3pt}" : "", latex_text(caption),
      columns, body);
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
      case Block::Kind::image:
        return fmt::format("![{}]({})", markdown_text(block.text), block.target);
      default:
        return markdown_paragraph(block.text);
    }
  });
}

std::string to_latex(const Document& document) {
  Text caption;
  return "% Needs \\usepackage{booktabs}.\n" + join_blocks(document, [&](const Block& block) {
           if (block.kind == Block::Kind::heading) caption = block.text;
           return block.kind == Block::Kind::table ? latex_table(block.table, caption) : "";
         });
}

}  // namespace weir::detail
