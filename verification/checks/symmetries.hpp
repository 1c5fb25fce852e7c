// The checks that a scheme has the symmetries of its equations.
#pragma once

#include "references/case/twins.hpp"
#include "verification/checks/check.hpp"

namespace weir::detail {

/// The case is its own mirror image, or in 2D its own transpose, and stays so to round-off.
Plan<Check> plan_symmetry(Scheduler& scheduler, const RunSpec& spec);

// Any case, and the same one seen in another way, give the same flow.
Plan<Check> plan_mirror(Scheduler& scheduler, const RunSpec& spec);
Plan<Check> plan_transposition(Scheduler& scheduler, const RunSpec& spec);

/// To round-off if the scheme declares its units, with the unit of velocity kept: WENO adds one
/// small number to the squares of depths and of discharges. Otherwise as the next.
Plan<Check> plan_units(Scheduler& scheduler, const RunSpec& spec);

/// With another unit of velocity too, the two converge to the same flow.
Plan<Check> plan_units_in_the_limit(Scheduler& scheduler, const RunSpec& spec);

/// The same flow in double and with other arithmetic, to the round-off of the coarser. `other`
/// differs from the run's own settings in its precision, or in the option `simd`.
Plan<Check> plan_agreement(Scheduler& scheduler, const RunSpec& spec, const RunSettings& other);

/// The given options, and every one with a unit, as they must be after a change of units.
Options in_other_units(const RunSettings& settings, const UnitChange& change);

}  // namespace weir::detail
