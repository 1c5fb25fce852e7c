#pragma once

#include "references/case/case.hpp"
#include "references/columns/column_roles.hpp"
#include "support/files/files.hpp"

namespace weir::detail {

/// What a file for this case is expected to hold.
ColumnContext column_context(const Case& test_case);

/// A bottom through the points of a file of x and elevation: straight between them, flat beyond
/// them, and with a step where an x comes twice. It must cover the domain of `test_case`, to whose
/// notes it adds any doubts. In two dimensions the file may be a grid, whose gaps `nodata` marks.
/// Throws InputError.
Formula read_bottom_file(const Path& file, std::optional<double> nodata, Case& test_case,
                         const std::string& origin);

}  // namespace weir::detail
