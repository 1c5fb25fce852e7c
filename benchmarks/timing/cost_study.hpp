// What each scheme costs, and what it buys. All of it is timed on one thread, with nothing beside
// it.
#pragma once

#include <optional>

#include "benchmarks/timing/peak.hpp"
#include "benchmarks/timing/prices.hpp"
#include "benchmarks/timing/work_precision.hpp"

namespace weir::detail {

/// Nanoseconds for each cell and stage.
struct SchemeCost {
  std::string scheme;
  std::array<double, kPrecisions.size()> smooth{};  ///< on the smooth test, in each precision
  double bump = 0;                                  ///< on the subcritical flow, in double
  std::optional<double> in_2d{};                    ///< on the smooth test in 2D, in double
};

struct CostStudy {
  std::vector<SchemeCost> costs;
  std::vector<PriceCurve> prices;
  std::vector<WorkPrecision> work_precision;
  PeakStudy against_peak{};  ///< of the built-in schemes
};

CostStudy measure_costs(Care care);

/// Most of that goes in rounds of a fixed length, so it differs little between machines.
inline double seconds_for_costs(Care care) { return care == Care::brief ? 25 : 100; }

}  // namespace weir::detail
