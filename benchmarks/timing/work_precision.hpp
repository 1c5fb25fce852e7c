// What each scheme costs, and what it buys. All of it runs on one thread, with nothing beside it.
#pragma once

#include <optional>

#include "benchmarks/timing/peak.hpp"
#include "benchmarks/timing/ratios.hpp"

namespace weir::detail {

/// Nanoseconds for each cell and stage.
struct SchemeCost {
  std::string scheme;
  std::array<double, kPrecisions.size()> smooth{};  ///< on the smooth test, in each precision
  double bump = 0;                                  ///< on the subcritical flow, in double
  std::optional<double> in_2d{};                    ///< on the smooth test in 2D, in double
};

struct WorkCurve {
  std::string scheme;
  std::vector<double> seconds{};
  std::vector<double> errors{};  ///< L1, of the depth

  /// Between the two grids around that error, on logarithmic axes. If the coarsest grid is good
  /// enough, its time.
  std::optional<double> seconds_to_reach(double error) const;
};

struct WorkPrecision {
  std::string case_name;
  std::vector<double> goals;
  std::vector<WorkCurve> curves{};
};

struct CostStudy {
  std::vector<SchemeCost> costs;
  std::vector<Ratio> ratios;
  std::vector<WorkPrecision> work_precision;
  PeakStudy against_peak{};  ///< of the built-in schemes
};

CostStudy measure_costs();

/// Most of that goes in rounds of a fixed length, so it differs little between machines.
inline constexpr double kSecondsForCosts = 100;

}  // namespace weir::detail
