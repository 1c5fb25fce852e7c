#include "references/case/data_file.hpp"

#include <algorithm>
#include <cmath>

#include "references/columns/gaps.hpp"
#include "references/formula/evaluator.hpp"

namespace weir::detail {

DataFile read_data_file(const TomlNode& table, const Path& folder, const Scope& scope,
                        const Names& more) {
  Names allowed{"file", "columns", "scale", "nodata", "decimal"};
  allowed.insert(allowed.end(), more.begin(), more.end());
  table.allow_only(allowed);
  const auto constant = [&](const TomlNode& node) {
    return parse_formula(node.text(), scope, node.origin, Dependence::nothing);
  };
  DataFile file{folder / table.at("file").text(), {.home = ReadingKeys::Home::case_file}};
  file.keys.columns = table.texts("columns");
  file.column = table.text_or("column");
  if (const TomlNode* scale = table.find("scale")) file.scale = constant(*scale);
  if (const TomlNode* mark = table.find("decimal"))
    file.keys.decimal = ".,"[mark->choice("decimal mark", {".", ","})];
  file.keys.has_usual_gaps = table.text_or("nodata") != "none";
  if (const TomlNode* mark = table.find("nodata"); mark != nullptr && file.keys.has_usual_gaps)
    file.keys.nodata = constant_value<double>(constant(*mark));
  return file;
}

double length_unit_of(const Case& test_case) {
  if (test_case.law().keys.symbol != "g") return 1;
  for (const double length : {1.0, kFoot}) {
    if (std::abs(constant_value<double>(test_case.constant) * length - 9.8) < 0.25) return length;
  }
  return 0;
}

std::vector<std::size_t> data_columns(const DataTable& table,
                                      const std::vector<Heading>& headings) {
  const bool has_header =
      std::ranges::any_of(headings, [](const Heading& own) { return !own.text.empty(); });
  std::vector<std::size_t> found;
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    if (table.columns[k].has_numbers() && headings[k].text != "-") found.push_back(k);
  }
  const bool has_dates =
      std::ranges::any_of(table.columns, [](const Column& own) { return !own.moments.empty(); });
  // pandas writes its index first, with no heading. That may be the time itself.
  const bool is_spare = found.size() > (has_dates ? 1U : 2U);
  if (has_header && is_spare && found[0] == 0 && table.columns[0].counts_rows() &&
      contains({"", "unnamed0"}, headings[0].name()) && headings[0].unit.empty())
    found.erase(found.begin());
  return found;
}

const std::vector<double>& gapless_values(const DataTable& table, std::size_t column) {
  const std::vector<double>& values = table.values_in(column);
  if (const std::optional<std::size_t> gap = find_gap(values, table.keys))
    table.fail(*gap, describe_gap(values[*gap], table.keys) +
                         "; fill it, or delete the row to go straight across");
  return values;
}

}  // namespace weir::detail
