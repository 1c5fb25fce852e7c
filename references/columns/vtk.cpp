// Legacy VTK in ASCII: scalars on structured points, as SCALARS or as the arrays of a FIELD.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "references/columns/data_table.hpp"
#include "references/columns/fields.hpp"
#include "references/columns/number_text.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

struct Lattice {
  std::array<double, 2> counts{};
  std::array<double, 2> origin{};
  std::array<double, 2> spacing{1, 1};
};

// Of a FIELD: its name, one component, the number of values and their type.
bool is_array(const Fields& words) {
  return words.size() == 4 && words[1] == "1" && !parse_number(words[0]) && !parse_number(words[3]);
}

// The line's keyword has been seen to be no number.
void read_keyword(const Fields& words, Lattice& lattice, DataTable& table) {
  const std::string_view key = words[0];
  const auto pair = [&] {
    const auto x = parse_number(words.size() > 2 ? words[1] : "");
    const auto y = parse_number(words.size() > 2 ? words[2] : "");
    if (!x || !y) table.fail(fmt::format("{} needs three numbers", key));
    return std::array{x->value, y->value};
  };
  if (key == "DIMENSIONS") {
    lattice.counts = pair();
  } else if (key == "ORIGIN") {
    lattice.origin = pair();
  } else if (key == "SPACING") {
    lattice.spacing = pair();
  } else if ((key == "CELL_DATA" || key == "POINT_DATA") && !table.averages) {
    table.averages = key == "CELL_DATA";
  } else if ((is_array(words) || (key == "SCALARS" && words.size() > 1)) &&
             table.columns.size() < kMostColumns) {
    table.headers[0].push_back(replaced(std::string(words[key == "SCALARS" ? 1 : 0]), "%20", " "));
    table.columns.emplace_back();
  } else if (!contains({"ASCII", "LOOKUP_TABLE", "FIELD"}, std::string(key)) &&
             words.back() != "STRUCTURED_POINTS") {
    table.fail(
        fmt::format("it has {} {}; of VTK, weir reads scalars on STRUCTURED_POINTS, in ASCII",
                    key.substr(0, 30), words.size() > 1 ? words[1].substr(0, 30) : "data"));
  }
}

void add_positions(Lattice lattice, DataTable& table) {
  const double cells = table.averages.value_or(false) ? 1 : 0;
  for (double& count : lattice.counts) count = std::max(count - cells, 1.0);
  for (const Column& column : table.columns) {
    if (static_cast<double>(column.values.size()) != lattice.counts[0] * lattice.counts[1])
      table.fail("the values do not fill the DIMENSIONS; is the file cut off?");
  }
  for (int axis = 0; axis < (lattice.counts[1] > 1 ? 2 : 1); ++axis) {
    table.headers[0].emplace_back(axis == 0 ? "x" : "y");
    table.add_coordinate(axis, lattice.counts[0], lattice.origin[axis], lattice.spacing[axis],
                         cells / 2);
  }
}

}  // namespace

void parse_vtk(std::string_view text, DataTable& table) {
  table.headers = {Names{}};
  take_line(text);
  table.remarks.push_back({0, std::string(take_line(text).substr(0, 256))});
  Lattice lattice;
  Fields words;
  bool is_in_metadata = false;
  std::string own_array;  // of the whole data set, such as its TIME
  for (std::uint32_t line = 3; !text.empty(); ++line) {
    split_fields(take_line(text), ' ', words);
    // VTK's own writer adds the ranges of an array, up to a blank line.
    is_in_metadata = !words.empty() && (is_in_metadata || words[0] == "METADATA");
    if (words.empty() || is_in_metadata) continue;
    if (!table.averages && is_array(words)) {
      own_array = lower_case(words[0]);
      continue;
    }
    if (!table.averages && !own_array.empty() && parse_number(words[0])) {
      if (own_array.starts_with("time"))
        table.remarks.push_back({0, fmt::format("time = {}", words[0])});
      continue;
    }
    if (table.columns.empty() || !parse_number(words[0])) {
      read_keyword(words, lattice, table);
      continue;
    }
    Column& column = table.columns.back();
    for (const std::string_view word : words) {
      const std::optional<WrittenNumber> number = parse_number(word);
      if (!number)
        table.fail(fmt::format("line {}: '{}' is not a number", line, word.substr(0, 40)));
      if (column.values.size() == kMostRows)
        table.fail(fmt::format("the limit is {} points", kMostRows));
      column.values.push_back(number->value);
      column.digits = std::max(column.digits, number->digits);
      column.is_padded |= number->is_padded;
      if (table.columns.size() == 1) table.lines.push_back(line);
    }
  }
  if (table.lines.empty()) table.fail("it has no SCALARS");
  add_positions(lattice, table);
  // Many codes store point values as cell data, and averages as point data.
  if (!table.remarks[0].text.starts_with("weir,")) table.averages.reset();
}

}  // namespace weir::detail
