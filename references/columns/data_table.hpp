// A user's file of numbers, before its columns have a meaning.
#pragma once

#include <cstdint>
#include <optional>

#include "support/files/files.hpp"
#include "support/text/names.hpp"

namespace weir::detail {

struct Column {
  std::vector<double> values;
  std::vector<double> rests;  ///< as in `WrittenNumber`; those that are missing are zero
  int digits = 0;             ///< the most significant ones of any value
  int fixed_decimals = -1;    ///< where every value has this many, and no exponent
  std::string complaint;      ///< about the first field that is no number; it matters only if used
};

/// A line that holds no data.
struct Remark {
  std::size_t row = 0;  ///< the rows before it
  std::string text;
};

struct DataTable {
  std::string file;
  std::vector<Names> headers;  ///< lines that may name the columns, with any units in brackets
  std::vector<Column> columns;
  std::vector<std::uint32_t> lines;  ///< of each row
  std::vector<Remark> remarks;
  Names notes;                   ///< on what the reader had to assume
  std::optional<bool> averages;  ///< where the format shows it

  std::size_t rows() const { return lines.size(); }

  /// Adds the x or y of a grid with rows of `count` points, which lie `offset` cells from its
  /// corners.
  void add_coordinate(int axis, double count, double origin, double width, double offset);

  /// These throw InputError.
  [[noreturn]] void fail(const std::string& message) const;
  [[noreturn]] void fail(std::size_t row, const std::string& message) const;
};

inline constexpr std::uintmax_t kLargestDataFile = std::uintmax_t{2} << 30;
inline constexpr std::size_t kMostRows = 25'000'000;
inline constexpr std::size_t kMostColumns = 100;

/// Delimited text, a NumPy array or legacy VTK, in a time linear in its size. Throws InputError.
DataTable parse_table(std::string bytes, const std::string& file);
DataTable read_table(const Path& file);

DataTable parse_delimited(std::string_view text, const std::string& file);
DataTable parse_npy(std::string_view bytes, const std::string& file);
DataTable parse_vtk(std::string_view text, const std::string& file);

}  // namespace weir::detail
