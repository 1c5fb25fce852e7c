// What the columns of another program's solution mean.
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
  double length = 1;  ///< the case's unit of it, in metres; 0 if it has none
};

/// A role, and what the file calls it.
using Headings = std::vector<std::pair<std::string, std::string>>;

struct ColumnRoles {
  /// The columns by their role: x, y, t or one of the law's quantities. They are in the case's
  /// units.
  std::map<std::string, Column> columns;
  Headings headings;         ///< of each role, in the order of the file
  Names unused;              ///< the other headings
  bool are_assumed = false;  ///< from the shape of a file that has no header
};

/// From the key `columns`, or else from the header, or from the marks of HyPar and Clawpack. The
/// columns are moved out of the table, and what was assumed is added to it. Throws InputError.
ColumnRoles find_column_roles(DataTable& table, const ColumnContext& context);

}  // namespace weir::detail
