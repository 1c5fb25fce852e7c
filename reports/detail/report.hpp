// The whole report.
#pragma once

#include "reports/detail/site.hpp"
#include "verification/detail/balance.hpp"
#include "verification/detail/papers.hpp"

namespace weir::detail {

struct Report {
  bool full = false;
  Provenance provenance;
  std::vector<PaperResult> papers;
  std::vector<BalanceRow> balance;

  std::vector<TableResult> tables() const;

  /// No published number differs, no claim fails, and no run behind a figure broke down.
  bool passes() const;
};

/// Writes every page, and the index last. Returns a summary.
Presentation write_report(Site& site, const Report& report);

}  // namespace weir::detail
