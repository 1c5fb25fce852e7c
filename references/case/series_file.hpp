// A boundary's value from a table over time.
#pragma once

#include "references/case/data_file.hpp"

namespace weir::detail {

enum class SideValue { depth, discharge };

/// Straight between its rows, with a step where a time comes twice. The case gets its last time,
/// its content and any notes. Throws InputError.
Formula read_series_file(const DataFile& file, SideValue kind, Case& test_case,
                         const std::string& origin);

}  // namespace weir::detail
