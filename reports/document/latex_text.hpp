// Text as LaTeX that pdflatex takes with no package.
#pragma once

#include "reports/document/document.hpp"

namespace weir::detail {

std::string latex_text(const Text& text);

/// The same with places to break a long word, for a narrow paragraph.
std::string breakable_latex(const Text& text);

/// A little more than its width in Computer Modern, where a digit is 1 wide.
double latex_width(const Text& text);

}  // namespace weir::detail
