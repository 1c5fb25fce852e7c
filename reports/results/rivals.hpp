// The results of several schemes on one case, in one table.
#pragma once

#include "reports/document/presentation.hpp"
#include "verification/studies/balance.hpp"
#include "verification/studies/convergence.hpp"
#include "verification/studies/single_run.hpp"

namespace weir::detail {

Presentation present_rivals(const std::vector<Convergence>& studies);
Presentation present_rivals(const std::vector<RunSummary>& runs);

/// With the L∞ drift itself, as papers give it.
Presentation present_rivals(const std::vector<BalanceRow>& rows);

}  // namespace weir::detail
