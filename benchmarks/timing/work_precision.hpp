// What each scheme's time buys: its error against its seconds, on one thread.
#pragma once

#include <optional>

#include "benchmarks/timing/ratios.hpp"

namespace weir::detail {

struct WorkCurve {
  std::string scheme;
  std::vector<double> seconds{};
  std::vector<double> errors{};  ///< L1, of the first variable
  std::vector<RunSpec> runs{};

  /// Between the two grids around that error, on logarithmic axes. If the coarsest grid is good
  /// enough, its time.
  std::optional<double> seconds_to_reach(double error) const;
};

struct WorkPrecision {
  std::string case_name;
  std::vector<double> goals;
  std::string truth;  ///< the scheme whose run on a fine grid gives it
  std::vector<WorkCurve> curves{};
};

/// With no curves yet. For water and for a gas, there is a smooth flow and a small wave on a steady
/// one.
std::vector<WorkPrecision> work_precision_cases();

inline constexpr Index kCellsOfTruth = 6400;

/// Of those of these schemes that solve each case.
std::vector<WorkPrecision> measure_work_precision(const Names& schemes, Care care);

}  // namespace weir::detail
