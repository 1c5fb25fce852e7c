// A boundary's value from a table over time.
#pragma once

#include "references/case/case.hpp"
#include "support/files/files.hpp"

namespace weir::detail {

struct SeriesSource {
  Path file;
  std::string column;  ///< its heading; empty if the file leaves no doubt
  bool is_depth = false;
  bool is_scaled = false;  ///< by the case, which may then divide a whole discharge by the width
};

/// Straight between its rows, with a step where a time comes twice. The case gets its last time,
/// its content and any doubts. Throws InputError.
Formula read_series_file(const SeriesSource& source, Case& test_case, const std::string& origin);

}  // namespace weir::detail
