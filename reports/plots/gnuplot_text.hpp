// A user's text in a gnuplot script, in forms that releases 5.4 and 6 read alike.
#pragma once

#include <string>

namespace weir::detail {

/// An expression whose value is the text, with spaces for its control characters.
std::string gnuplot_string(const std::string& text);

/// The same for a text that is to be drawn as it stands.
std::string gnuplot_label(const std::string& text, bool is_svg);

}  // namespace weir::detail
