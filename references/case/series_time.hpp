// The times of a table over time.
#pragma once

#include <vector>

#include "references/columns/headings.hpp"

namespace weir::detail {

bool names_time(const Heading& heading);

/// In seconds from the start of the run, which for dates is the earliest one. A column of numbers
/// that holds them is taken out of `columns`. Throws InputError.
std::vector<double> take_times(DataTable& table, const std::vector<Heading>& headings,
                               std::vector<std::size_t>& columns);

}  // namespace weir::detail
