// The results of `weir check`.
#pragma once

#include "reports/pages/report_folder.hpp"
#include "verification/external/check_files.hpp"

namespace weir::detail {

Document describe(const ExternalCheck& check);
std::string to_json(const ExternalCheck& check);

/// Writes index.md.
Path write_check_page(ReportFolder& folder, const ExternalCheck& check);

}  // namespace weir::detail
