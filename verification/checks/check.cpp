#include "verification/checks/check.hpp"

#include <fmt/core.h>

namespace weir::detail {

Check bounded(Check check, const std::string& what, double value, double bound) {
  check.passed = value <= bound;
  check.finding = fmt::format("{} is {:.3g} (at most {:.3g})", what, value, bound);
  return check;
}

}  // namespace weir::detail
