// A user's file of numbers, before its columns have a meaning.
#pragma once

#include <cstdint>
#include <optional>

#include "references/columns/reading_keys.hpp"
#include "support/files/files.hpp"
#include "support/text/names.hpp"

namespace weir::detail {

struct Column {
  std::vector<double> values;
  std::vector<double> rests;  ///< as in `WrittenNumber`; those that are missing are zero
  int digits = 0;             ///< the most significant ones of any value
  int fixed_decimals = -1;    ///< where every value has this many, and no exponent
  bool is_padded = false;     ///< some value has zeros at its end that only a format would write
  std::string complaint;      ///< about the first field that is no number; it matters only if used
  std::string
      question;   ///< on its thousands; positions and times need none, as the case shows their size
  Names moments;  ///< in a column of dates or times of day, each as it was written

  bool has_numbers() const;

  /// Whether it holds 0, 1, 2 or 1, 2, 3 and so on.
  bool counts_rows() const;
};

/// A line that holds no data.
struct Remark {
  std::size_t row = 0;  ///< the rows before it
  std::string text;
};

struct DataTable {
  std::string file;
  ReadingKeys keys;
  std::vector<Names> headers;  ///< lines that may name the columns, with any units in brackets
  std::vector<Column> columns;
  std::vector<std::uint32_t> lines;  ///< of each row
  std::vector<Remark> remarks;
  Names notes;                   ///< on what the reader had to assume
  std::optional<bool> averages;  ///< where the format shows it

  std::size_t rows() const { return lines.size(); }

  /// Adds the x or y of a grid with rows of `count` points, which lie `offset` cells from its
  /// corners. They count as rounded, since a header may give the width with six digits.
  void add_coordinate(int axis, double count, double origin, double width, double offset);

  /// Throws InputError unless the column has a number in every row.
  const std::vector<double>& numbers_in(std::size_t column) const;

  /// Positions or times, multiplied by `factor`. Throws InputError that names `what` unless all are
  /// finite.
  std::vector<double> coordinates_in(std::size_t column, double factor,
                                     const std::string& what) const;

  /// As `numbers_in`, and it throws unless it is clear what they are.
  const std::vector<double>& values_in(std::size_t column) const;

  /// These throw InputError.
  [[noreturn]] void fail(const std::string& message) const;
  [[noreturn]] void fail(std::size_t row, const std::string& message) const;
};

inline constexpr std::uintmax_t kLargestDataFile = std::uintmax_t{2} << 30;
inline constexpr std::size_t kMostRows = 25'000'000;
inline constexpr std::size_t kMostColumns = 100;

/// Delimited text, a NumPy array or legacy VTK, in a time linear in its size. Throws InputError.
DataTable parse_table(std::string bytes, const std::string& file, const ReadingKeys& keys);

/// These fill a table that has its file and its keys.
void parse_delimited(std::string_view text, DataTable& table);
void parse_npy(std::string_view bytes, DataTable& table);
void parse_vtk(std::string_view text, DataTable& table);

}  // namespace weir::detail
