// The whole report.
#pragma once

#include "benchmarks/detail/cost.hpp"
#include "reports/detail/site.hpp"
#include "verification/detail/papers.hpp"
#include "verification/detail/verify.hpp"

namespace weir::detail {

struct Report {
  bool full = false;
  Provenance provenance;
  std::vector<PaperResult> papers;
  std::optional<Verification> verification;
  std::optional<CostStudy> cost;

  std::vector<TableResult> tables() const;

  /// No published number differs, no claim fails, and no run behind a figure broke down.
  bool passes() const;
};

/// Writes every page, and the index last. Returns a summary.
Presentation write_report(Site& site, const Report& report);

}  // namespace weir::detail
