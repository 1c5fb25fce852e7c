#include "reports/plots/gnuplot_text.hpp"

#include <fmt/format.h>

#include "support/text/text.hpp"

namespace weir::detail {

// Gnuplot runs what stands in backquotes before it reads escapes, so escapes keep text inert.
std::string gnuplot_string(const std::string& text) {
  constexpr std::string_view kSpecial = "`\"\\@'#";
  std::string quoted = "\"";
  bool follows_escape = false;
  for (const char c : text) {
    // Releases differ in how many digits an escape takes, so no digit may follow one.
    if (follows_escape && c >= '0' && c <= '9') quoted += R"(".")";
    follows_escape = kSpecial.find(c) != std::string_view::npos;
    const bool is_control = static_cast<unsigned char>(c) < ' ';
    quoted +=
        follows_escape ? fmt::format("\\{:03o}", int{c}) : std::string(1, is_control ? ' ' : c);
  }
  return quoted + '"';
}

std::string gnuplot_label(const std::string& text, bool is_svg) {
  std::string drawn;
  for (const std::string_view character : characters_of(text))
    drawn += fits_xml(code_point(character)) || character[0] == '\t' ? character : "\uFFFD";
  // Release 6 takes \U+ for a character's number. A word joiner has no width.
  if (!is_svg) return gnuplot_string(replaced(drawn, "\\U+", "\\\u2060U+"));
  // The SVG terminal passes ">" and "&#x" on as they are, and so any character can be spelt out.
  drawn = replaced(drawn, "&#x", "&#x26;#x");
  drawn = replaced(drawn, "]]>", "]]&#x3E;");
  return gnuplot_string(replaced(drawn, "\\U+", "&#x5C;U+"));
}

}  // namespace weir::detail
