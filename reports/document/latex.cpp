// The tables of a document as LaTeX that pdflatex takes.
#include <fmt/core.h>

#include <map>

#include "reports/document/rendering.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

std::string greek_letter(std::uint32_t code) {
  static const auto small = split(
      "\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda "
      "\\mu \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi \\psi \\omega",
      ' ');
  static const auto capital = split(
      "A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P - \\Sigma T \\Upsilon "
      "\\Phi X \\Psi \\Omega",
      ' ');
  if (code >= U'α' && code <= U'ω') return fmt::format("${}$", small[code - U'α']);
  return code >= U'Α' && code <= U'Ω' ? fmt::format("${}$", capital[code - U'Α']) : "";
}

// A character that pdflatex cannot set in its default fonts is shown by its number.
std::string latex_character(std::string_view character) {
  static const std::map<std::string_view, std::string> symbols{{"\\", "\\textbackslash{}"},
                                                               {"~", "\\textasciitilde{}"},
                                                               {"^", "\\textasciicircum{}"},
                                                               {"<", "\\textless{}"},
                                                               {">", "\\textgreater{}"},
                                                               {"|", "\\textbar{}"},
                                                               {"`", "\\textasciigrave{}"},
                                                               {"[", "{[}"},
                                                               {"*", "{*}"},
                                                               {"∞", "$\\infty$"},
                                                               {"×", "$\\times$"},
                                                               {"–", "--"},
                                                               {"—", "---"},
                                                               {"−", "$-$"},
                                                               {"≥", "$\\geq$"},
                                                               {"≤", "$\\leq$"},
                                                               {"·", "$\\cdot$"},
                                                               {"²", "$^2$"},
                                                               {"³", "$^3$"},
                                                               {"°", "$^\\circ$"},
                                                               {"µ", "$\\mu$"}};
  if (symbols.contains(character)) return symbols.at(character);
  const std::uint32_t code = code_point(character);
  const bool is_special = character.find_first_of("{}$&#%_") == 0;
  const bool is_accented = code >= U'À' && code <= U'ÿ' &&
                           std::u32string_view(U"ÐðÞþ").find(code) == std::u32string_view::npos;
  if (code < 0x80 || is_accented) return (is_special ? "\\" : "") + std::string(character);
  const std::string greek = greek_letter(code);
  return greek.empty() ? fmt::format("{{[}}U+{:04X}]", code) : greek;
}

std::string latex_escaped(const std::string& text) {
  std::string escaped;
  const std::string line = one_line(text);
  for (const std::string_view character : characters_of(line))
    escaped += latex_character(character);
  return escaped;
}

// The names of the norms are set as mathematics where they are words of their own.
std::string latex_prose(const std::string& text) {
  Names words;
  for (const std::string_view word : split(text, ' '))
    words.push_back(word == "L1"   ? "$L^1$"
                    : word == "L∞" ? "$L^\\infty$"
                                   : latex_escaped(std::string(word)));
  return join(words, " ");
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
      line += latex_prose(span.text);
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

std::string to_latex(const Document& document) {
  Text caption;
  return "% Needs \\usepackage{booktabs}.\n" + join_blocks(document, [&](const Block& block) {
           if (block.kind == Block::Kind::heading) caption = block.text;
           return block.kind == Block::Kind::table ? latex_table(block.table, caption) : "";
         });
}

}  // namespace weir::detail
