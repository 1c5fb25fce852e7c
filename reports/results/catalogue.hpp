// Lists of what is built in.
#pragma once

#include "reports/document/presentation.hpp"
#include "weir/claims.hpp"

namespace weir::detail {

/// `what` is "schemes", "cases" or "tables", or empty for all three.
Presentation present_catalogue(const std::string& what);

/// What each scheme claims.
Table schemes_table();

/// In words, such as "lake at rest; h ≥ 0".
std::string states_kept(const Claims& claims);

}  // namespace weir::detail
