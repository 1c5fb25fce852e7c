// How the schemes that accept dry land do at a shore. Nothing here is judged.
#pragma once

#include "verification/studies/balance.hpp"

namespace weir::detail {

/// A moving shoreline with an exact solution, looked at at even times.
struct ShoreRun {
  std::string scheme;
  std::string failure{};
  std::vector<double> times{};
  std::vector<double> shoreline_errors{};  ///< in cells; positive up the shore
  double thin_speed = 0;                   ///< the largest in thin water
  std::optional<double> mass_change{};     ///< relative, where the domain is closed
  double steps_ratio = 0;                  ///< over those that the exact solution's waves call for
};

struct ShoreCase {
  CasePtr test_case;
  double exact_speed = 0;  ///< the largest
  std::vector<ShoreRun> runs{};
};

struct ShoreStudy {
  std::vector<BalanceRow> lakes;
  std::vector<ShoreCase> cases;
};

inline constexpr int kShoreTimes = 60;

/// The parts of the greatest depth at which the shoreline is taken, and under which water is thin.
inline constexpr double kShorelineDepth = 1e-3;
inline constexpr double kThinDepth = 1e-2;

/// Of every scheme that accepts dry land. `own` has the settings of one of them, or of one more.
Plan<ShoreStudy> plan_shores(Scheduler& scheduler, const RunSettings& own = {});

}  // namespace weir::detail
