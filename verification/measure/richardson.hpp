// Errors and orders from the changes between grids, where nothing is known to be true.
#pragma once

#include <vector>

namespace weir::detail {

/// The order p for which errors C / n^p on three grids give these two changes. It is NaN if the
/// changes fit no order between -10 and 30.
double richardson_order(double coarse_change, double fine_change, double coarse_refinement,
                        double fine_refinement);

/// The error left on the finer of two grids.
double richardson_error(double change, double refinement, double order);

/// Roache's safety factor for an order that three grids have shown.
inline constexpr double kGciFactor = 1.25;

}  // namespace weir::detail
