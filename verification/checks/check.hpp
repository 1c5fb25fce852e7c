// One check of one scheme on one case.
#pragma once

#include "verification/run/scheduler.hpp"

namespace weir::detail {

struct Check {
  std::string scheme;  ///< "exact" or "reference" where it is a reference solution that is checked
  std::string case_name;
  std::string name;
  bool passed = false;
  std::string finding{};  ///< what was measured, against which bound
};

/// The verdict `value <= bound`, which NaN fails.
Check bounded(Check check, const std::string& what, double value, double bound);

}  // namespace weir::detail
