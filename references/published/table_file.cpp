#include "references/published/table_file.hpp"

#include <algorithm>
#include <limits>

#include "references/case/embedded.hpp"
#include "references/published/paper_file.hpp"

namespace weir::detail {
namespace {

PublishedRow read_row(const TomlNode& row) {
  const Names setting_keys{"case", "scheme", "cells", "precision", "cfl",
                           "set",  "time",   "full",  "explained"};
  PublishedRow result{row.at("case").text()};
  result.settings = read_settings(row, load_case(result.case_name)->dimensions);
  result.time = row.at("time").text();
  result.needs_full = row.flag("full");
  for (const TomlNode& variable : row.without(setting_keys).items) {
    if (variable.name == "cpu_seconds") {
      result.numbers.push_back({"", variable.name, variable.number()});
      continue;
    }
    variable.allow_only({"L1", "Linf", "order"});
    for (const TomlNode& number : variable.items) {
      result.numbers.push_back({variable.name, number.name, number.number()});
      if (const TomlNode* explained = row.find("explained")) {
        result.numbers.back().explained = explained->at(variable.name).number();
      }
    }
  }
  return result;
}

PublishedTable read_table(const EmbeddedFile& source) {
  const TomlNode file = parse_toml(source.text, source.name);
  file.require_format(1);
  file.allow_only({"format", "title", "against", "l1", "round_off_below", "reference", "rows",
                   "every_row", "explanation"});
  const std::size_t dash = source.name.find('-');
  PublishedTable table{source.name, source.name.substr(0, dash),
                       "Table " + source.name.substr(dash + 1), file.at("title").text()};
  table.against = static_cast<Against>(
      file.at("against").choice("measure", {"initial", "steady", "exact", "reference"}));
  table.l1_is_integral = file.at("l1").choice("norm", {"mean", "integral"}) == 1;
  if (const TomlNode* limit = file.find("round_off_below")) table.round_off_below = limit->number();
  if (table.against == Against::initial) {
    table.round_off_below = std::numeric_limits<double>::infinity();
  }
  table.explanation = file.text_or("explanation");
  for (const TomlNode& row : file.at("rows").list()) {
    table.rows.push_back(read_row(file.at("every_row").overlaid(row)));
  }
  if (table.against == Against::reference) {
    const int dimensions = load_case(table.rows.at(0).case_name)->dimensions;
    table.reference = read_settings(file.at("reference"), dimensions);
  }
  return table;
}

}  // namespace

const std::vector<PublishedTable>& published_tables() {
  static const std::vector<PublishedTable> all = [] {
    std::vector<PublishedTable> tables;
    for (const Paper& paper : papers()) {
      for (const EmbeddedFile& file : embedded_tables()) {
        if (file.name.starts_with(paper.id + "-")) tables.push_back(read_table(file));
      }
    }
    return tables;
  }();
  return all;
}

Names table_ids() {
  Names ids;
  for (const PublishedTable& table : published_tables()) ids.push_back(table.id);
  return ids;
}

const PublishedTable& find_table(const std::string& id) {
  return published_tables()[index_of("table", id, table_ids())];
}

}  // namespace weir::detail
