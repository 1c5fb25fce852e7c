// How near each kernel comes to the most arithmetic that a core can do.
#pragma once

#include <string>
#include <vector>

#include "solvers/numbers/counted_lane.hpp"
#include "support/text/names.hpp"

namespace weir::detail {

/// Nanoseconds for one operation on a double, in the widest batches.
struct Peak {
  double sum_or_product = 0;
  double division = 0;
  double square_root = 0;
};

/// A scheme's rate on the smooth test in double, without boundaries or time stepping.
struct KernelWork {
  std::string scheme;
  OperationCounts counts;  ///< for each cell
  double cost = 0;         ///< nanoseconds for each cell

  double share_of(const Peak& peak) const { return counts.total() * peak.sum_or_product / cost; }
  /// The part of the time for which the unit that divides and takes roots is busy.
  double divider_share(const Peak& peak) const {
    return (counts.divisions * peak.division + counts.square_roots * peak.square_root) / cost;
  }
};

struct PeakStudy {
  Peak peak;
  std::vector<KernelWork> kernels;
};

/// Times the peak and these built-in schemes in turn.
PeakStudy measure_against_peak(const Names& schemes);

}  // namespace weir::detail
