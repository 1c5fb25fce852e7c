// What kind of steady state a case starts in, as far as a claim of balance depends on it.
#pragma once

#include <set>

#include "references/case/case.hpp"

namespace weir::detail {

struct SteadyClass {
  bool moving = false;
  std::set<Requirement> unmet;    ///< on the given grid
  bool is_beyond_claims = false;  ///< as a flow with friction and an isothermal atmosphere are
};

/// Throws InputError unless the case is an equilibrium that its boundaries agree with: there,
/// a drift would be the case's fault and not the scheme's.
SteadyClass classify_steady(const Case& test_case, const GridSize& cells);

}  // namespace weir::detail
