// The results of `weir verify`.
#pragma once

#include "reports/document/presentation.hpp"
#include "verification/examination/verify.hpp"

namespace weir::detail {

/// The count of checks, those that failed, and the seeded faults.
Document describe(const Verification& result, bool explains = true);
std::string to_json(const Verification& result);

/// "612 of 612 checks pass, and 23 of 23 seeded faults are caught".
std::string tally(const Verification& result);

Table checks_table(const std::vector<Check>& checks, bool names_scheme);

}  // namespace weir::detail
