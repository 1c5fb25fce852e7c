// Turns the unit of a heading into that of a case.
#pragma once

#include "references/columns/headings.hpp"

namespace weir::detail {

/// The factor that does so, for a column of that dimension. `case_length` is the case's unit of
/// length in metres, or 0 if it has none. Throws InputError if the unit does not fit, or if the
/// heading has none while the text above the rows speaks of one.
double conversion_factor(const DataTable& table, const Heading& heading, Dimension dimension,
                         double case_length);

/// Throws InputError if the heading is that of a longitude or a latitude.
void refuse_degrees(const DataTable& table, const Heading& heading);

}  // namespace weir::detail
