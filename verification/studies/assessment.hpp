// The verdict on a convergence study: a pass must be earned, and a failure must be the solver's.
#pragma once

#include "verification/studies/convergence.hpp"

namespace weir::detail {

struct Trial {
  CasePtr test_case;
  std::string time;
  std::optional<ErrorReference> reference;
  std::vector<GridResult> grids;  ///< from coarse to fine

  /// Makes the same study of another case. It is empty for another program's results, which then
  /// have boundaries of their own.
  std::function<Convergence(const CasePtr&)> repeat{};

  /// Whether to look beyond the solver for the cause of a low order.
  bool seeks_excuse = true;
};

/// Fills in the rows and the verdict. Throws InputError if the study fails because the case's
/// [exact] is no solution.
void assess(Scheduler& scheduler, const Trial& trial, Convergence& study);

}  // namespace weir::detail
