// Lists of what is built in.
#pragma once

#include "reports/document/presentation.hpp"

namespace weir::detail {

/// `what` is "schemes", "cases" or "tables", or empty for all three.
Presentation present_catalogue(const std::string& what);

/// What each scheme claims.
Table schemes_table();

}  // namespace weir::detail
