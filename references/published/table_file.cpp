#include "references/published/table_file.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "references/case/embedded.hpp"
#include "references/exact/make_problem.hpp"
#include "references/published/paper_file.hpp"
#include "references/solution/view.hpp"

namespace weir::detail {
namespace {

void require_one_solver(const TomlNode& table) {
  if (table.find("solver") != nullptr && table.find("scheme") != nullptr)
    table.at("solver").fail("give 'scheme' or 'solver', but not both");
}

RunSettings settings_in(const TomlNode& table, int dimensions) {
  TomlNode own = table;
  if (table.find("solver") != nullptr && table.find("scheme") != nullptr) {
    // That of the row itself comes after that of `every_row`.
    const bool is_solver_later = table.find("solver") > table.find("scheme");
    own = table.without({is_solver_later ? "scheme" : "solver"});
  }
  for (TomlNode& item : own.items) {
    if (item.name == "solver") item.name = "scheme";
  }
  return table.blamed_for([&] { return read_settings(own, dimensions); });
}

void read_numbers_of(const TomlNode& variable, const TomlNode* explained, Against against,
                     PublishedRow& row) {
  const bool is_of_start = against == Against::initial || against == Against::steady;
  const std::string name =
      variable.blamed_for([&] { return quantity_named(*row.test_case, variable.name); });
  if (!is_of_start && !contains(row.test_case->variables(), name))
    variable.fail("against this measure, errors are those of " + join(row.test_case->variables()));
  variable.allow_only({"L1", "Linf", "order", "Linf_order", "round_off"});
  const TomlNode numbers = variable.without({"round_off"});
  for (const TomlNode& item : numbers.items) {
    PublishedNumber& number =
        row.numbers.emplace_back(PublishedNumber{name, item.name, item.number()});
    if (!std::isfinite(number.value) || (number.value < 0 && !number.is_order()))
      item.fail("needs a finite number, and an error cannot be negative");
    if (const TomlNode* value = explained != nullptr ? explained->find(variable.name) : nullptr)
      number.explained = value->number();
    number.is_round_off = variable.flag("round_off");
  }
}

PublishedRow read_row(const TomlNode& row, const PublishedTable& table) {
  const Names setting_keys{"case", "define", "scheme", "solver", "cells",    "precision",
                           "cfl",  "set",    "time",   "full",   "explained"};
  PublishedRow result{row.origin, row.at("case").text(),
                      case_named_by(row.at("case"), row.options("define"), table.folder)};
  const Case& test_case = *result.test_case;
  for (const TomlNode& item : row.items) {
    if (item.kind != TomlNode::Kind::table && !contains(setting_keys, item.name) &&
        item.name != "cpu_seconds")
      item.fail(unknown_name("key", item.name, setting_keys));
  }
  result.settings = settings_in(row, test_case.dimensions);
  result.has_precision = row.find("precision") != nullptr;
  result.time = row.text_or("time");
  result.end_time = row.blamed_for([&] { return end_time<double>(test_case, result.time); });
  result.needs_full = row.flag("full");
  if (table.against == Against::exact && !test_case.has_exact())
    row.at("case").fail("has no exact solution");
  if (table.against == Against::steady && !test_case.equilibrium && !test_case.steady)
    row.at("case").fail("has no steady state");
  if (row.find("explained") != nullptr && table.explanation.empty())
    row.at("explained").fail("needs the table's 'explanation'");
  for (const TomlNode& variable : row.without(setting_keys).items) {
    if (variable.name == "cpu_seconds") {
      result.numbers.push_back({"", variable.name, variable.number()});
    } else {
      read_numbers_of(variable, row.find("explained"), table.against, result);
    }
  }
  if (result.numbers.empty()) row.fail("has no number, such as h.L1 = 1.2e-3");
  return result;
}

void require_coarser_row(const TomlNode& node, const std::vector<PublishedRow>& rows) {
  const PublishedRow& row = rows.back();
  if (std::ranges::none_of(row.numbers, &PublishedNumber::is_order)) return;
  const auto study = [](const PublishedRow& one) {
    return std::tie(one.test_case->fingerprint, one.end_time, one.settings.scheme,
                    one.settings.precision);
  };
  if (rows.size() < 2 || study(rows.end()[-2]) != study(row) ||
      !refines(row.settings.cells, rows.end()[-2].settings.cells) ||
      rows.end()[-2].needs_full > row.needs_full)
    node.fail("an order needs the row before it to be the same run on a coarser grid");
}

PublishedTable read_table(const TomlNode& file, PublishedTable table) {
  file.require_format(1);
  file.allow_only({"format", "title", "against", "l1", "round_off_below", "reference", "rows",
                   "every_row", "explanation"});
  table.title = file.text_or("title");
  table.against = static_cast<Against>(
      file.at("against").choice("measure", {"initial", "steady", "exact", "reference"}));
  table.l1_is_integral =
      file.find("l1") != nullptr && file.at("l1").choice("norm", {"mean", "integral"}) == 1;
  if (const TomlNode* limit = file.find("round_off_below")) table.round_off_below = limit->number();

  table.explanation = file.text_or("explanation");
  const TomlNode* shared = file.find("every_row");
  for (const TomlNode* keys : {shared, file.find("reference")}) {
    if (keys != nullptr) require_one_solver(*keys);
  }
  for (const TomlNode& row : file.at("rows").list()) {
    require_one_solver(row);
    table.rows.push_back(read_row(shared != nullptr ? shared->overlaid(row) : row, table));
    require_coarser_row(row, table.rows);
    if (table.against == Against::reference &&
        table.rows.back().test_case->dimensions != table.rows[0].test_case->dimensions)
      row.fail("one reference grid cannot serve both 1D and 2D cases; give each a table");
  }
  if (table.rows.empty()) file.at("rows").fail("needs at least one row");
  if (table.against == Against::reference) {
    file.at("reference").allow_only({"scheme", "solver", "cells", "precision", "cfl", "set"});
    table.reference = settings_in(file.at("reference"), table.rows[0].test_case->dimensions);
  } else if (const TomlNode* unused = file.find("reference")) {
    unused->fail("needs against = \"reference\"");
  }
  return table;
}

PublishedTable read_table(const EmbeddedFile& source) {
  const std::size_t dash = source.name.find('-');
  return read_table(
      parse_toml(source.text, source.name),
      {source.name, source.name.substr(0, dash), "Table " + source.name.substr(dash + 1)});
}

}  // namespace

CasePtr case_named_by(const TomlNode& node, const Options& defined, const Path& folder) {
  const std::string& name = node.text();
  const bool is_file = name.find_first_of("/.") != std::string::npos;
  return node.blamed_for(
      [&] { return load_case(is_file ? (folder / name).string() : name, defined); });
}

PublishedTable parse_table_file(std::string_view text, const Path& path) {
  return read_table(parse_as_typed(text, path.string()),
                    {.id = path.string(), .label = "Table", .folder = path.parent_path()});
}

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
