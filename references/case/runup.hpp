// Carrier and Greenspan's standing wave on a plane beach (J. Fluid Mech. 4, 1958).
#pragma once

#include "references/case/case.hpp"

namespace weir::detail {

struct RunupFormulas {
  Formula slope;
  Formula shore;      ///< of the water at rest, whose surface is at zero
  Formula amplitude;  ///< the height of the shoreline at t = 0
  Formula period;
};

/// Sets the bottom and the exact solution. Throws InputError if the wave would break.
void set_runup(Case& test_case, const RunupFormulas& runup);

}  // namespace weir::detail
