#include "references/columns/data_table.hpp"

#include <fmt/format.h>
#include <cmath>

#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {

void DataTable::fail(const std::string& message) const { throw InputError(file + ": " + message); }

void DataTable::fail(std::size_t row, const std::string& message) const {
  throw InputError(fmt::format("{}:{}: {}", file, lines[row], message));
}

DataTable parse_table(std::string bytes, const std::string& file) {
  if (bytes.starts_with("\x93NUMPY")) return parse_npy(bytes, file);
  if (bytes.starts_with("PK\x03\x04"))
    throw InputError(file + ": this is a workbook or an archive; save the table as CSV or .npy");
  const std::string text = decode_text(std::move(bytes), file);
  if (trim(text).starts_with("<?xml") || trim(text).starts_with("<VTKFile"))
    throw InputError(file + ": this is XML; save the table as CSV, or as legacy VTK in ASCII");
  return text.starts_with("# vtk DataFile") ? parse_vtk(text, file) : parse_delimited(text, file);
}

DataTable read_table(const Path& file) {
  return parse_table(read_bytes(file, kLargestDataFile), file.string());
}

void DataTable::add_coordinate(int axis, double count, double origin, double width, double offset) {
  Column column{.digits = 17};
  for (std::size_t n = 0; n < rows(); ++n) {
    const auto place = static_cast<double>(n);
    const double cell = axis == 0 ? std::fmod(place, count) : std::floor(place / count);
    column.values.push_back(origin + (cell + offset) * width);
  }
  columns.push_back(std::move(column));
}

}  // namespace weir::detail
