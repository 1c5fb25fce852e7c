// What it takes to make the results of a user's report again. The sections have their solvers'
// names.
#pragma once

#include "references/published/manuscript_file.hpp"

namespace weir::detail {

/// For the folder in which the report was made.
std::vector<Names> commands_of(const Section& section);

/// The checksum of the report's file, of its case files, and of its solvers' files with those that
/// their commands name.
NamedValues inputs_of(const Manuscript& manuscript);

}  // namespace weir::detail
