// The price of moving water: a scheme's cost over that of a plainer one, against the cells.
#pragma once

#include "benchmarks/timing/ratios.hpp"
#include "benchmarks/timing/timed_loop.hpp"

namespace weir::detail {

inline constexpr std::array<Index, 7> kPriceCells{25, 50, 100, 200, 400, 800, 1600};

/// A scheme that keeps moving water, and one of its family that keeps less.
struct Rivalry {
  std::string scheme;
  std::string over;
};

/// Among the built-in schemes.
std::vector<Rivalry> rivalries_in(Equations equations);

struct PriceCurve : Rivalry {
  std::string case_name;
  std::vector<double> prices{};  ///< on `kPriceCells`, for each cell and stage
};

/// For water and for gases, both far from a steady state and near one.
std::vector<PriceCurve> measure_prices(Care care);

}  // namespace weir::detail
