#pragma once

#include <string>

#include "references/case/grid_size.hpp"
#include "solvers/numbers/precision.hpp"

namespace weir::detail {

/// How a case is to be solved.
struct RunSettings {
  std::string scheme;
  GridSize cells{1, 1};
  Precision precision = Precision::double_;
  std::string cfl{};  ///< decimal text; empty for the scheme's own
  Options options{};

  bool operator==(const RunSettings&) const = default;
};

/// With the scheme's defaults filled in. Throws InputError for a bad name or value.
RunSettings spelt_out(RunSettings settings);

/// "name=value", separated by spaces.
std::string describe(const Options& options);

struct Norms {
  double l1 = 0;  ///< the mean absolute value
  double linf = 0;
  Index worst = 0;  ///< the point that gives `linf`
};

}  // namespace weir::detail
