#pragma once

#include "verification/measure/error_field.hpp"

namespace weir::detail {

/// A few lines of characters, for a terminal or a log. In 2D it shows the row with the largest
/// error.
std::string text_plot(const ErrorField& error);

}  // namespace weir::detail
