// The names and units above a file's columns.
#pragma once

#include <functional>
#include <optional>

#include "references/columns/data_table.hpp"
#include "references/columns/units.hpp"

namespace weir::detail {

/// "Water_Depth [cm]", "water_depth_cm" and "Water depth in cm" are one heading.
struct Heading {
  std::string text;  ///< as it was written
  Names words{};     ///< in lower case, without the unit
  std::string unit{};
  bool is_bracketed = false;  ///< the unit; else it may only look like one, as in h_min

  /// The words in one: "waterdepth".
  std::string name() const { return join(words, ""); }
  bool has_any(const Names& wanted) const;

  /// Whether the unit is known, and has this dimension.
  bool is_in(Dimension dimension) const;
};

Heading parse_heading(const std::string& text);

/// Each remark above the data that has a word for every column, with any units from the next one.
std::vector<Names> find_headers(const DataTable& table, char separator);

/// One for each column. They are those of the key `columns`, with the file's units where that has
/// none. Without the key they are those of the last header with the most that are known, or else
/// empty. Throws InputError.
std::vector<Heading> headings_of(const DataTable& table,
                                 const std::function<bool(const Heading&)>& is_known);

/// What the file itself has above each column, by the same choice.
Names written_headings(const DataTable& table, const std::function<bool(const Heading&)>& is_known);

}  // namespace weir::detail
