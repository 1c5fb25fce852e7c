#pragma once

#include "reports/pages/report_folder.hpp"
#include "verification/manuscript/sections.hpp"

namespace weir::detail {

ReportContents contents_of(const Manuscript& manuscript);

/// Writes index.md, report.tex and report.json, and for each section its figure, its data and the
/// LaTeX that report.tex takes in. Returns a summary.
Presentation write_manuscript(ReportFolder& folder, const Manuscript& manuscript,
                              const std::vector<SectionResult>& results);

}  // namespace weir::detail
