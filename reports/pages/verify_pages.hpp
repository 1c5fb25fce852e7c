// The pages that show the results of `weir verify`.
#pragma once

#include "reports/pages/report_folder.hpp"
#include "verification/examination/verify.hpp"

namespace weir::detail {

/// Writes balance.md, orders.md and checks.md.
void write_verify_pages(ReportFolder& folder, const Verification& result, bool full);

}  // namespace weir::detail
