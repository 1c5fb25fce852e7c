#pragma once

#include "reports/pages/report_folder.hpp"
#include "verification/papers/papers.hpp"

namespace weir::detail {

/// Writes ID.md, with the paper's tables and figures.
void write_paper_page(ReportFolder& folder, const PaperResult& result, bool full);

}  // namespace weir::detail
