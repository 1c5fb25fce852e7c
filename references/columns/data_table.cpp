#include "references/columns/data_table.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {

void DataTable::fail(const std::string& message) const { throw InputError(file + ": " + message); }

void DataTable::fail(std::size_t row, const std::string& message) const {
  throw InputError(fmt::format("{}:{}: {}", file, lines[row], message));
}

bool Column::has_numbers() const {
  return std::ranges::any_of(values, [](double value) { return !std::isnan(value); });
}

bool Column::counts_rows() const {
  return (values[0] == 0 || values[0] == 1) &&
         std::ranges::adjacent_find(values, [](double a, double b) { return b != a + 1; }) ==
             values.end();
}

const std::vector<double>& DataTable::numbers_in(std::size_t column) const {
  if (!columns[column].complaint.empty()) throw InputError(columns[column].complaint);
  return columns[column].values;
}

std::vector<double> DataTable::coordinates_in(std::size_t column, double factor,
                                              const std::string& what) const {
  std::vector<double> values = numbers_in(column);
  for (std::size_t row = 0; row < values.size(); ++row) {
    values[row] *= factor;
    if (!std::isfinite(values[row])) fail(row, what + " is not a finite number");
  }
  return values;
}

const std::vector<double>& DataTable::values_in(std::size_t column) const {
  if (!columns[column].question.empty()) throw InputError(columns[column].question);
  return numbers_in(column);
}

DataTable parse_table(std::string bytes, const std::string& file, const ReadingKeys& keys) {
  DataTable table{file, keys};
  if (bytes.starts_with("\x93NUMPY")) {
    parse_npy(bytes, table);
    return table;
  }
  if (bytes.starts_with("PK\x03\x04"))
    table.fail("this is a workbook or an archive; save the table as CSV or .npy");
  const std::string text = decode_text(std::move(bytes), file);
  if (trim(text).starts_with("<?xml") || trim(text).starts_with("<VTKFile"))
    table.fail("this is XML; save the table as CSV, or as legacy VTK in ASCII");
  text.starts_with("# vtk DataFile") ? parse_vtk(text, table) : parse_delimited(text, table);
  return table;
}

void DataTable::add_coordinate(int axis, double count, double origin, double width, double offset) {
  Column column{.digits = 5};
  for (std::size_t n = 0; n < rows(); ++n) {
    const auto place = static_cast<double>(n);
    const double cell = axis == 0 ? std::fmod(place, count) : std::floor(place / count);
    column.values.push_back(origin + (cell + offset) * width);
  }
  columns.push_back(std::move(column));
}

}  // namespace weir::detail
