#pragma once

#include "reports/detail/site.hpp"
#include "verification/detail/papers.hpp"

namespace weir::detail {

/// Writes ID.md, with the paper's tables and figures.
void write_paper_page(Site& site, const PaperResult& result, bool full);

}  // namespace weir::detail
