// The page that sets the schemes that accept dry land side by side.
#pragma once

#include "reports/pages/report_folder.hpp"
#include "verification/studies/shores.hpp"

namespace weir::detail {

void write_shores_page(ReportFolder& folder, const ShoreStudy& study, const Names& command);

}  // namespace weir::detail
