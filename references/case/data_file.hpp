// A file of data that a case names: a survey, a grid or a table over time.
#pragma once

#include "references/case/case.hpp"
#include "references/columns/headings.hpp"
#include "support/files/files.hpp"
#include "support/toml/toml_tree.hpp"

namespace weir::detail {

struct DataFile {
  Path path;
  ReadingKeys keys;
  Formula scale{};       ///< of the values, once they are in the case's units
  std::string column{};  ///< the heading of the values; empty if the file leaves no doubt
};

/// From a table such as { file = "tide.csv", decimal = "," }. `more` are the keys that it may have
/// beside those of every file. Throws InputError.
DataFile read_data_file(const TomlNode& table, const Path& folder, const Scope& scope,
                        const Names& more);

/// The case's unit of length in metres, as its g shows it; 0 if that is neither metres nor feet.
double length_unit_of(const Case& test_case);

/// The columns that hold numbers, but for those that are skipped or that only count the rows.
std::vector<std::size_t> data_columns(const DataTable& table, const std::vector<Heading>& headings);

/// Throws InputError if a row of the column has no number, or marks a gap.
const std::vector<double>& gapless_values(const DataTable& table, std::size_t column);

}  // namespace weir::detail
