// Dates and times of day, as loggers and spreadsheets write them.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "support/text/names.hpp"

namespace weir::detail {

/// Whether the text is a date, a time such as 13:05, or both.
bool is_moment(std::string_view text);

/// The texts under one format of their dates.
struct MomentReading {
  std::string format;           ///< as strptime takes it
  std::vector<double> seconds;  ///< after the earliest; only up to the first that does not fit
};

/// One for each format that fits the first text. 01/02/2020 has two.
std::vector<MomentReading> read_moments(const Names& texts);

}  // namespace weir::detail
