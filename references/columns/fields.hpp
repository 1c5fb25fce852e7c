// The fields of a line of delimited text.
#pragma once

#include <string_view>
#include <vector>

namespace weir::detail {

using Fields = std::vector<std::string_view>;

/// A spreadsheet's #N/A is none.
bool is_comment(std::string_view line);

/// Removes the first line, with any line breaks that stand inside a quoted field.
std::string_view take_line(std::string_view& text);

/// A space stands for any run of spaces and tabs. A comment after a number is dropped.
void split_fields(std::string_view line, char separator, Fields& fields);

/// A moment is a date, a time of day, or both.
enum class FieldKind { text, number, moment };

/// How the rows of a file are written.
struct Dialect {
  char separator = ' ';
  std::vector<FieldKind> kinds;  ///< of the fields of the commonest row; empty if there is no row
  int lines = 1;                 ///< over which Fortran has wrapped each row
};

/// From the first lines of the text.
Dialect find_dialect(std::string_view text);

}  // namespace weir::detail
