// Finds losses of accuracy between two sets of results.
#pragma once

#include <vector>

#include "support/files/files.hpp"
#include "verification/measure/verdict_rules.hpp"

namespace weir::detail {

struct AccuracyChange {
  std::string what;
  std::string before;
  std::string after;
  bool is_loss = false;
};

struct AccuracyDiff {
  std::size_t compared = 0;
  std::vector<AccuracyChange> changes;

  bool has_evidence = false;  ///< some number or real verdict was compared

  Verdict verdict() const;
};

/// Each side is a report's folder, or the JSON of report, reproduce, verify, balance, converge or
/// check. A loss is a good verdict that turns bad or goes missing, a truncation error that grows
/// by more than `tolerance`, or an order that falls by more than 0.1. Throws InputError.
AccuracyDiff diff_results(const Path& before, const Path& after, double tolerance);

}  // namespace weir::detail
