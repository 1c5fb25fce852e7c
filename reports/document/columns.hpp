// How a table that is wider than its page becomes several.
#pragma once

#include <vector>

#include "support/text/names.hpp"

namespace weir::detail {

using Columns = std::vector<std::size_t>;

struct ColumnWidths {
  std::vector<double> each;
  double gap;

  double of(const Columns& columns) const;
};

/// The columns from `first` on, in as few parts as fit. Each part repeats those that name a row. A
/// heading that recurs, such as "Order", stays with the column before it.
std::vector<Columns> split_columns(const Names& header, const ColumnWidths& widths, double page,
                                   std::size_t first = 0);

}  // namespace weir::detail
