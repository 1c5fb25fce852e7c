// What the columns of a user's file mean.
#pragma once

#include <map>
#include <optional>

#include "references/columns/data_table.hpp"
#include "solvers/equations/balance_law.hpp"

namespace weir::detail {

/// What a file is expected to hold.
struct ColumnContext {
  Equations equations = Equations::shallow_water;
  int dimensions = 1;
  bool is_in_metres = true;  ///< the case, so that a header's units can be converted
};

/// A role, and what the file calls it.
using Headings = std::vector<std::pair<std::string, std::string>>;

struct ColumnRoles {
  /// The columns by their role: x, y, t or one of the law's quantities. They are in the case's
  /// units.
  std::map<std::string, Column> columns;
  Headings headings;  ///< of each role, in the order of the file
  Names unused;       ///< the other headings
};

/// Of the table's headers, the last of those with the most names that weir knows; or none.
Names best_header(const DataTable& table, const ColumnContext& context);

/// From `names` if there are any, or else from the header, or from the marks of HyPar and
/// Clawpack. The columns are moved out of the table, and what was assumed is added to it. Throws
/// InputError.
ColumnRoles find_column_roles(DataTable& table, const ColumnContext& context, const Names& names);

}  // namespace weir::detail
