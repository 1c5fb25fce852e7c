// An ESRI ASCII grid, or GeoClaw's form of it.
#pragma once

#include "references/case/data_file.hpp"

namespace weir::detail {

/// Whether a file begins with the header of one.
bool is_raster(std::string_view bytes);

/// The nodes that the domain needs, in the case's units. Throws InputError.
Survey read_raster(std::string_view text, const DataFile& file, const Case& test_case);

}  // namespace weir::detail
