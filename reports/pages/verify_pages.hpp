// The results of `weir verify`.
#pragma once

#include "reports/pages/report_folder.hpp"
#include "verification/checks/verify.hpp"

namespace weir::detail {

/// The count of checks, those that failed, and the seeded faults.
Document describe(const Verification& result);
std::string to_json(const Verification& result);

/// "612 of 612 checks pass, and 23 of 23 seeded faults are caught".
std::string tally(const Verification& result);

/// Writes balance.md, orders.md and checks.md.
void write_harness_pages(ReportFolder& folder, const Verification& result, bool full);

}  // namespace weir::detail
