#include "reports/document/latex_text.hpp"

#include <fmt/format.h>

#include <map>
#include <utility>

#include "reports/document/rendering.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kLongestWord = 14;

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

bool is_set_as_number(const Span& span) {
  return span.kind == Span::Kind::number &&
         is_decimal(span.text.substr(span.text.starts_with('-') ? 1 : 0));
}

double typeset_width(std::string_view character, Span::Kind kind) {
  if (latex_character(character).starts_with("{[}U+")) return 9;
  if (character.size() > 1) return 2;
  if (kind == Span::Kind::code) return 1.07;
  const char c = character[0];
  const auto is_in = [c](std::string_view set) { return set.find(c) != std::string_view::npos; };
  const double width = is_in("ijl.,:;'!|[]")                  ? 0.57
                       : is_in(" -()frst")                    ? 0.8
                       : is_in("0123456789acegoz/")           ? 1
                       : is_in("MW")                          ? 2.1
                       : c >= 'a' && c <= 'y' && !is_in("mw") ? 1.12
                                                              : 1.67;
  return kind == Span::Kind::strong ? 1.2 * width : width;
}

}  // namespace

std::string latex_text(const Text& text) {
  std::string line;
  for (const Span& span : text.spans) {
    const std::size_t e = span.text.find('e');
    if (is_set_as_number(span)) {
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

std::string breakable_latex(const Text& text) {
  std::string line;
  for (const Span& span : text.spans) {
    Span piece{span.kind};
    std::size_t word = 0;
    for (const std::string_view character : characters_of(span.text)) {
      piece.text += character;
      word = character == " " || character == "-" ? 0 : word + (character.size() > 2 ? 5 : 1);
      const bool is_good_place = span.kind == Span::Kind::code &&
                                 span.text.size() > 2 * kLongestWord &&
                                 character.find_first_of("/_,-") == 0;
      if (word < kLongestWord && !is_good_place) continue;
      line += latex_text(Text(std::exchange(piece, {span.kind}))) + "\\allowbreak{}";
      word = 0;
    }
    if (!piece.text.empty()) line += latex_text(Text(piece));
  }
  return line;
}

double latex_width(const Text& text) {
  double width = 0;
  for (const Span& span : text.spans) {
    for (const std::string_view character : characters_of(span.text))
      width += typeset_width(character, span.kind);
    if (is_set_as_number(span))
      width += (span.text.find('e') != std::string::npos ? 3.8 : 0) +
               (span.text.starts_with('-') ? 0.8 : 0);
  }
  return width;
}

}  // namespace weir::detail
