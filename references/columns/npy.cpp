// NumPy's .npy format: a magic string, a version, a header that is a Python dictionary, and the
// raw array. The last axis holds the columns, unless the array has named fields.
#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <numeric>

#include "references/columns/data_table.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

struct Type {
  std::size_t size = 0;
  bool big_endian = false;
  char kind = 'f';  ///< NumPy's letter

  bool is_number() const {
    return kind == 'f' ? size == 4 || size == 8 : (kind == 'i' || kind == 'u') && size <= 8;
  }
};

std::uint64_t unsigned_at(std::string_view bytes, bool big_endian) {
  std::uint64_t bits = 0;
  for (std::size_t k = 0; k < bytes.size(); ++k)
    bits = bits << 8 | static_cast<unsigned char>(bytes[big_endian ? k : bytes.size() - 1 - k]);
  return bits;
}

double value_at(std::string_view bytes, const Type& type) {
  const std::uint64_t bits = unsigned_at(bytes, type.big_endian);
  const auto low = static_cast<std::uint32_t>(bits);
  const std::size_t spare = 64 - 8 * type.size;
  if (type.kind == 'u') return static_cast<double>(bits);
  if (type.kind == 'i')
    return static_cast<double>(static_cast<std::int64_t>(bits << spare) >> spare);
  return type.size == 4 ? static_cast<double>(std::bit_cast<float>(low))
                        : std::bit_cast<double>(bits);
}

std::string_view after_key(std::string_view header, const std::string& key,
                           const DataTable& table) {
  // With its colon, since a field may have the same name.
  const std::size_t colon = header.find(':', header.find("'" + key + "':"));
  if (colon == std::string_view::npos) table.fail("the NumPy header has no " + key);
  return trim(header.substr(colon + 1));
}

// Such as '<f8' or '|b1'. A character of '<U5' has four bytes.
Type read_type(std::string_view word, const DataTable& table) {
  Type type{0, word.starts_with('>'), word.size() > 2 ? word[1] : '?'};
  if (word.size() > 2) std::from_chars(word.data() + 2, word.data() + word.size(), type.size);
  if (type.size == 0 || type.size > kLargestDataFile || type.kind == 'O')
    table.fail(fmt::format("its type is '{}'; save float32 or float64", word.substr(0, 20)));
  if (type.kind == 'U') type.size *= 4;
  return type;
}

// '<f8', or [('x', '<f8'), ('h', '<f4')]. What is left between the fields of a subset has no name.
std::vector<Type> read_types(std::string_view text, DataTable& table) {
  const bool has_fields = text.starts_with('[');
  const auto parts =
      split(text.substr(0, has_fields ? text.find("')]") + 1 : text.find(',')), '\'');
  std::vector<Type> types;
  Names names;
  for (std::size_t k = 1; k < parts.size(); k += 2) {
    if (has_fields && k % 4 == 1) {
      names.emplace_back(parts[k]);
    } else {
      types.push_back(read_type(parts[k], table));
    }
  }
  if (types.empty() || types.size() != (has_fields ? names.size() : 1))
    table.fail("the NumPy header has a type that weir cannot read");
  if (!has_fields && !types[0].is_number())
    table.fail(fmt::format("its type is '{}'; save float32 or float64", parts[1].substr(0, 20)));
  std::erase(names, "");
  if (has_fields) table.headers = {names};
  return types;
}

std::vector<std::size_t> read_shape(std::string_view text, const DataTable& table) {
  std::vector<std::size_t> shape;
  std::size_t count = 1;
  for (const std::string_view part : split(text.substr(0, text.find(')')), ',')) {
    const std::string digits(trim(part.substr(part.starts_with('(') ? 1 : 0)));
    if (digits.empty()) continue;
    std::size_t& length = shape.emplace_back();
    std::from_chars(digits.data(), digits.data() + digits.size(), length);
    if (length == 0 || length > kLargestDataFile / count)
      table.fail("the NumPy array is empty or too large");
    count *= length;
  }
  return shape;
}

}  // namespace

void parse_npy(std::string_view bytes, DataTable& table) {
  const std::size_t start = bytes.size() > 6 && bytes[6] == 1 ? 10 : 12;
  const std::size_t length =
      bytes.size() < start ? 0 : unsigned_at(bytes.substr(8, start - 8), false);
  if (length == 0 || bytes.size() < start + length) table.fail("the NumPy header is cut off");
  const std::string_view header = bytes.substr(start, length);
  const std::string_view data = bytes.substr(start + length);
  std::vector<Type> types = read_types(after_key(header, "descr", table), table);
  const std::vector<std::size_t> shape = read_shape(after_key(header, "shape", table), table);
  const std::size_t count =
      std::accumulate(shape.begin(), shape.end(), std::size_t{1}, std::multiplies());

  std::size_t rows = count;
  bool by_column = false;
  if (table.headers.empty()) {
    if (shape.size() < 2)
      table.fail("the NumPy array needs a column for x and one for each variable");
    // Points are many and columns few, so np.array([x, h, hu]) is understood too.
    const bool columns_first = shape.front() < shape.back();
    const std::size_t columns = std::min(shape.front(), shape.back());
    by_column = columns_first != after_key(header, "fortran_order", table).starts_with("True");
    types.resize(std::min(columns, kMostColumns + 1), Type(types[0]));
    rows = count / columns;
  }
  if (types.size() > kMostColumns || rows > kMostRows)
    table.fail(fmt::format("the limits are {} rows and {} columns", kMostRows, kMostColumns));
  std::size_t row_size = 0;
  for (const Type& type : types) row_size += type.size;
  if (data.size() != rows * row_size) {
    table.fail(fmt::format("the NumPy array needs {} bytes and has {}; is the file cut off?",
                           rows * row_size, data.size()));
  }
  std::size_t offset = 0;
  for (const Type& type : types) {
    offset += type.size;
    if (type.kind == 'V') continue;
    const std::size_t before = offset - type.size;
    Column& column = table.columns.emplace_back();
    if (!type.is_number()) {
      column.values.assign(rows, std::nan(""));
      column.complaint = table.file + ": a field that is needed holds no float32 or float64";
      continue;
    }
    column.digits = type.kind == 'f' && type.size == 4 ? 9 : 17;
    for (std::size_t row = 0; row < rows; ++row) {
      column.values.push_back(value_at(
          data.substr(by_column ? before * rows + row * type.size : row * row_size + before,
                      type.size),
          type));
    }
  }
  if (table.columns.empty() ||
      (!table.headers.empty() && table.headers[0].size() != table.columns.size()))
    table.fail("the NumPy header has a type that weir cannot read");
  table.lines.resize(rows);
  std::iota(table.lines.begin(), table.lines.end(), 1);
}

}  // namespace weir::detail
