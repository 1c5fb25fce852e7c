// The names and units above a file's columns.
#pragma once

#include <optional>

#include "references/columns/data_table.hpp"

namespace weir::detail {

/// Each remark above the data that has a word for every column, with any units from the next one.
std::vector<Names> find_headers(const DataTable& table, char separator);

struct Heading {
  std::string name;
  std::string unit;
};

/// "Water_Depth [cm]" and "water_depth_cm" give "waterdepth" and "cm".
Heading parse_heading(const std::string& heading);

/// Of one `unit`, if it has the `dimension` L, L/s or L2/s.
std::optional<double> in_metres(const std::string& unit, const std::string& dimension);

/// Of a unit of time in lower case; 1 for none.
std::optional<double> in_seconds(const std::string& unit);

}  // namespace weir::detail
