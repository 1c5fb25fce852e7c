// What the columns of a user's file mean.
#pragma once

#include <map>
#include <optional>

#include "references/case/case.hpp"
#include "references/columns/data_table.hpp"

namespace weir::detail {

struct ColumnRoles {
  /// The columns by their role: x, y, t, b, h, hu, hv, u, v and surface, or x, t, b, rho, m, E, u
  /// and p. They are in the case's units.
  std::map<std::string, Column> columns;
  std::optional<bool> averages;  ///< where the program that wrote the file is known
};

/// From `names` if there are any, or else from the header, or from the marks of HyPar and
/// Clawpack. The columns are moved out of the table. Throws InputError.
ColumnRoles find_column_roles(DataTable& table, const Case& test_case, const Names& names);

/// The time that a line such as "# Time value: 6 seconds" or "t = 0.1" states.
std::optional<std::string> stated_time(const std::string& remark);

}  // namespace weir::detail
