// Numbers as other programs write them.
#pragma once

#include <optional>
#include <string_view>

namespace weir::detail {

struct WrittenNumber {
  double value = 0;
  double rest = 0;  ///< what `value` leaves of a number with more digits than double holds
  int digits = 0;   ///< significant ones, trailing zeros included
  int decimals = 0;
  bool has_exponent = false;
  bool is_padded = false;         ///< with zeros, as 0.50 and 1.00E-01 are; 2.0 is not
  char mark = 0;                  ///< the decimal point or comma, if it has one
  bool may_be_thousands = false;  ///< as 1,250 and 1.250 may
};

/// Takes 1.5, 1,5, +1.5e-3, Fortran's 1.0D-03 and 1.0-100, NaN and Inf.
std::optional<WrittenNumber> parse_number(std::string_view text);

/// The same, or with the thousands set off as in 1 000, 1'000, 1,000.5 and 1.000,5.
std::optional<WrittenNumber> parse_cell(std::string_view text);

}  // namespace weir::detail
