#pragma once

#include "reports/pages/report_folder.hpp"
#include "verification/examination/verify.hpp"

namespace weir::detail {

/// Each known limit with its evidence, its smallest case, and what was measured there.
void write_limits_page(ReportFolder& folder, const Verification& result, Document page);

}  // namespace weir::detail
