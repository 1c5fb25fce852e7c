#pragma once

#include "reports/pages/report_folder.hpp"
#include "verification/external/check_files.hpp"

namespace weir::detail {

ReportContents contents_of_check_page();

/// Writes index.md, with the results of `weir check`.
Path write_check_page(ReportFolder& folder, const ExternalCheck& check);

}  // namespace weir::detail
