// Floats for a paper. They fit the text of `article` at 10, 11 and 12 points.
#pragma once

#include "reports/document/document.hpp"

namespace weir::detail {

/// The tables alone, for booktabs, each with the heading above it as its caption. Labels are made
/// from `label`, or else from the captions.
std::string to_latex(const Document& document, const std::string& label = "");

/// For graphicx. `file` and `label` must be weir's own names.
std::string latex_figure(const std::string& file, const Text& caption, const std::string& label);

}  // namespace weir::detail
