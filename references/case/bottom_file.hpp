#pragma once

#include "references/case/data_file.hpp"

namespace weir::detail {

/// A bottom through the points of a file of x and elevation: straight between them, flat beyond
/// them, and with a step where an x comes twice. In two dimensions the file may be a grid. It must
/// cover the domain of `test_case`, which gets its survey and any notes. Throws InputError.
Formula read_bottom_file(const DataFile& file, Case& test_case, const std::string& origin);

}  // namespace weir::detail
