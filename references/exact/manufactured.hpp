// The method of manufactured solutions.
#pragma once

#include "references/case/case.hpp"

namespace weir::detail {

/// For each conserved variable, as formulas of x, y and t alone.
struct Manufactured {
  std::vector<Formula> solution;
  std::vector<Formula> forcing;  ///< what must be added to the rate for that to be a solution
};

Manufactured manufacture(const Case& test_case);

}  // namespace weir::detail
