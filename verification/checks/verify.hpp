// The whole harness: the schemes, the reference solutions that they are measured against, and the
// checks.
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
  std::vector<Check> references;
  std::vector<FaultResult> faults;
  bool is_whole = true;  ///< or else only some checks were asked for

  /// Of the schemes, then of the reference solutions.
  std::vector<Check> checks() const;

  /// It fails if a check does or a fault is missed, and passes only if some check did.
  Verdict verdict() const;
  bool passes() const { return verdict() != Verdict::fail; }
};

/// With no scheme named: every scheme, the reference solutions and, unless `only` has words for a
/// `Selection`, the seeded faults.
Plan<Verification> plan_verification(Scheduler& scheduler, const RunSettings& settings, bool full,
                                     const Names& only = {});

}  // namespace weir::detail
