#pragma once

#include "reports/pages/report_folder.hpp"
#include "verification/studies/many_digits.hpp"

namespace weir::detail {

/// `page` holds its head.
void write_digits_page(ReportFolder& folder, const ManyDigits& result, Document page);

}  // namespace weir::detail
