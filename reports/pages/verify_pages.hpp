// The pages on the harness's checks. `command` is the one that makes their results.
#pragma once

#include "reports/pages/report_folder.hpp"
#include "verification/examination/verify.hpp"

namespace weir::detail {

Document page_head(const std::string& title, const Names& command);

/// Of the page of failures alone, and of all pages below.
ReportContents contents_of_failures();
ReportContents contents_of_examination();

void write_balance_page(ReportFolder& folder, const Verification& result, const Names& command);
void write_orders_page(ReportFolder& folder, const Verification& result, const Names& command);
void write_checks_page(ReportFolder& folder, const Verification& result, const Names& command);

/// Each failure with a plot of its error, whose file is noted in the check.
Path write_failures_page(ReportFolder& folder, Verification& result);

}  // namespace weir::detail
