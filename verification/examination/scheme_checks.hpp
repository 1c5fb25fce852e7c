// Every check of one scheme. Its claims alone decide which apply.
#pragma once

#include "verification/examination/selection.hpp"
#include "verification/studies/residual_scaling.hpp"

namespace weir::detail {

/// `brief` takes a few cases of each check, and is what the seeded faults must not survive.
/// `comparison` takes only the balance matrix and the orders, to stand beside another solver's.
enum class Coverage { brief, usual, full, comparison };

struct Examination {
  std::string scheme;
  std::vector<Check> checks;        ///< the verdicts, those of the studies below included
  std::vector<BalanceRow> balance;  ///< where it is claimed and where it is not
  std::vector<ResidualScaling> scalings;
  std::vector<Convergence> studies;
};

/// The cells and the precision of `settings` are not used. With `within`, only the cases are taken
/// that those claims fit too.
Plan<Examination> plan_examination(Scheduler& scheduler, const RunSettings& settings,
                                   Coverage coverage, Selection& selection,
                                   const Claims* within = nullptr);

}  // namespace weir::detail
