// The report on one solver.
#pragma once

#include "reports/pages/report_folder.hpp"
#include "verification/examination/verify.hpp"
#include "verification/run/provenance.hpp"
#include "verification/studies/shores.hpp"

namespace weir::detail {

struct SolverReport {
  Names command;  ///< that makes it
  Provenance provenance;
  Verification own;                    ///< which alone decides the verdict
  std::vector<Examination> beside;     ///< of the built-in schemes
  std::optional<ShoreStudy> shores{};  ///< if it accepts dry land
};

ReportContents contents_of_solver_report();

/// Writes every page, and the index last. Returns a summary.
Presentation write_report(ReportFolder& folder, SolverReport report);

}  // namespace weir::detail
