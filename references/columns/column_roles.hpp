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

struct ColumnRoles {
  /// The columns by their role: x, y, t or one of the law's quantities. They are in the case's
  /// units.
  std::map<std::string, Column> columns;
  std::optional<bool> averages;  ///< where the program that wrote the file is known
};

/// From `names` if there are any, or else from the header, or from the marks of HyPar and
/// Clawpack. The columns are moved out of the table. Throws InputError.
ColumnRoles find_column_roles(DataTable& table, const ColumnContext& context, const Names& names);

/// The time that a line such as "# Time value: 6 seconds" or "t = 0.1" states.
std::optional<std::string> stated_time(const std::string& remark);

}  // namespace weir::detail
