// The whole harness: the schemes, the truths that they are measured against, and the checks.
#pragma once

#include "verification/checks/scheme_checks.hpp"
#include "verification/checks/seeded_faults.hpp"

namespace weir::detail {

struct FaultResult {
  SeededFault fault;
  Names caught_by;
};

struct Verification {
  std::vector<Examination> schemes;
  std::vector<Check> truths;
  std::vector<FaultResult> faults;

  /// Of the schemes, then of the truths.
  std::vector<Check> checks() const;

  /// Every check passed, and every fault was caught.
  bool passes() const;
};

/// With no scheme named: every scheme, the truths and the seeded faults.
Plan<Verification> plan_verification(Runner& runner, const Recipe& recipe, bool full);

}  // namespace weir::detail
