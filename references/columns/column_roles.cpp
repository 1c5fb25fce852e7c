#include "references/columns/column_roles.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <sstream>

#include "references/columns/conversion.hpp"
#include "references/columns/number_text.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using Role = Quantity;

std::vector<Role> roles_for(const ColumnContext& context) {
  const BalanceLaw& law = law_of(context.equations);
  std::vector<Role> roles{
      {"x", "", {"(i-0.5)*dx", "xc", "position", "distance", "station", "chainage"}, "L"},
      {"y", "", {"(j-0.5)*dy", "yc"}, "L"},
      {"t", "", {"time"}, "s"},
      law.bottom};
  roles.insert(roles.end(), law.conserved.begin(), law.conserved.end());
  std::ranges::copy_if(law.derived, std::back_inserter(roles),
                       [](const Role& role) { return role.solve != nullptr; });
  std::erase_if(roles, [&](const Role& role) { return role.dimensions > context.dimensions; });
  for (Role& role : roles) {
    if (role.name == "hu" && context.dimensions == 1) role.aliases.emplace_back("q");
  }
  return roles;
}

Dimension dimension_of(const Role& role) {
  static const std::map<std::string, Dimension> all{
      {"L", kLength}, {"s", kDuration}, {"L/s", kVelocity}, {"L2/s", kUnitDischarge}};
  return all.at(role.unit);
}

// h_min is no depth in minutes.
const Role* role_of(const std::vector<Role>& roles, const Heading& heading) {
  const std::string name = heading.name();
  const auto role = std::ranges::find_if(
      roles, [&](const Role& r) { return r.name == name || contains(r.aliases, name); });
  if (role == roles.end()) return nullptr;
  const bool is_other = !heading.is_bracketed && heading.is_in(kDuration) && role->name != "t";
  return is_other ? nullptr : &*role;
}

void convert(Column& column, double factor) {
  if (factor == 1) return;
  for (double& value : column.values) value *= factor;
  column.rests.clear();
  column.digits = std::min(column.digits, 15);
  column.fixed_decimals = -1;
}

// Of h and H, or e and E, only one is weir's. Unless all is in capitals, M is the Mach number, and
// T is a temperature; so it is too if it changes from row to row.
bool is_namesake(const Heading& heading, const Role& role, const std::vector<Heading>& headings,
                 const Column& column) {
  const auto bare = [](const Heading& own) {
    return own.text.substr(0, own.text.find_first_of(" (["));
  };
  Names names;
  std::ranges::transform(headings, std::back_inserter(names), bare);
  const std::string name = bare(heading);
  if (name == role.name || lower_case(name) != lower_case(role.name)) return false;
  if (role.name != "t" && role.name != "m") return contains(names, role.name);
  return !contains(names, "X") ||
         (role.name == "t" && (column.values.size() < 2 || column.values[0] != column.values[1]));
}

bool is_remarked(const DataTable& table, const std::string& word) {
  return std::ranges::any_of(table.remarks, [&](const Remark& remark) {
    return remark.text.find(word) != std::string::npos;
  });
}

// HyPar writes no header, and the grid's indices before its coordinates.
bool is_hypar(const DataTable& table, const ColumnContext& context, std::size_t variables) {
  if (table.columns.size() != 2 * static_cast<std::size_t>(context.dimensions) + variables ||
      table.rows() < 3)
    return false;
  const std::vector<double>& index = table.columns[0].values;
  const std::vector<double>& x = table.columns[context.dimensions].values;
  const auto step = std::ranges::find(index, 1.0) - index.begin();
  const auto origin = std::ranges::find(index, 0.0) - index.begin();
  if (step == std::ssize(index) || origin == std::ssize(index) || x[step] <= x[origin])
    return false;
  for (std::size_t n = 0; n < index.size(); ++n) {
    if (index[n] != std::floor(index[n]) ||
        !(std::abs((x[n] - x[origin]) / (x[step] - x[origin]) - index[n]) < 0.5))
      return false;
  }
  return true;
}

// A Clawpack frame has its grid in lines of "value name" above the data, x fastest.
bool add_clawpack_grid(DataTable& table, const ColumnContext& context) {
  std::map<std::string, double> header;
  int patches = 0;
  for (const Remark& remark : table.remarks) {
    std::string value;
    std::string key;
    std::istringstream(remark.text) >> value >> key;
    if (const auto number = parse_number(value)) header[key] = number->value;
    patches += key == "AMR_level" ? 1 : 0;
  }
  if (!header.contains("AMR_level")) return false;
  if (patches > 1)
    table.fail(fmt::format(
        "the frame has {} patches; weir reads one uniform grid, so run without refinement",
        patches));
  if (header.contains("my") != (context.dimensions == 2))
    table.fail("the frame and the case differ in their dimensions");
  const double columns = header["mx"];
  if (!(columns >= 1) ||
      columns * (context.dimensions == 2 ? header["my"] : 1) != static_cast<double>(table.rows())) {
    table.fail(table.rows() - 1,
               "the rows do not fill the grid of the header; is the file cut off?");
  }
  for (int axis = 0; axis < context.dimensions; ++axis) {
    const std::string name = axis == 0 ? "x" : "y";
    table.add_coordinate(axis, columns, header[name + "low"], header["d" + name], 0.5);
  }
  return true;
}

Names hypar_columns(DataTable& table, const ColumnContext& context) {
  const Names variables = variable_names(context.equations, context.dimensions);
  const std::string key = table.keys.name_of("columns");
  if (!is_hypar(table, context, variables.size())) {
    table.fail(0, fmt::format("there is no header; name the {} columns with {}, such as x,{}",
                              table.columns.size(), key, join(variables, ",")));
  }
  Names names = context.dimensions == 1 ? Names{"i", "x"} : Names{"i", "j", "x", "y"};
  names.insert(names.end(), variables.begin(), variables.end());
  table.averages = false;
  table.notes.push_back(fmt::format(
      "there is no header, so HyPar's columns {} were assumed; if they are others, give {}",
      join(names, ","), key));
  return names;
}

// For the formats that name no columns. Returns whether the names are only assumed.
bool add_implied_headings(DataTable& table, const ColumnContext& context,
                          std::vector<Heading>& headings) {
  const bool is_named = !table.keys.columns.empty();
  const std::size_t written = table.columns.size();
  const bool is_clawpack = add_clawpack_grid(table, context);
  if (!is_clawpack && (is_named || !table.headers.empty())) return false;
  if (!is_named) {
    Names names = is_clawpack ? variable_names(context.equations, context.dimensions)
                              : hypar_columns(table, context);
    names.resize(written, "-");
    std::ranges::transform(names, headings.begin(), parse_heading);
  }
  if (!is_clawpack) return true;
  table.averages = true;
  for (int axis = 0; axis < context.dimensions; ++axis)
    headings.push_back(parse_heading(axis == 0 ? "x" : "y"));
  return false;
}

void refuse_unknown_names(const ReadingKeys& keys, const std::vector<Role>& roles) {
  for (const std::string& given : keys.columns) {
    const Heading heading = parse_heading(given);
    if (role_of(roles, heading) != nullptr || contains({"", "-", "i", "j"}, heading.name()))
      continue;
    Names valid{"-"};
    for (const Role& role : roles) valid.push_back(role.name);
    throw InputError(keys.name_of("columns") + ": " + unknown_name("column", given, valid));
  }
}

}  // namespace

ColumnRoles find_column_roles(DataTable& table, const ColumnContext& context) {
  const std::vector<Role> roles = roles_for(context);
  const auto is_known = [&](const Heading& heading) { return role_of(roles, heading) != nullptr; };
  std::vector<Heading> headings = headings_of(table, is_known);
  refuse_unknown_names(table.keys, roles);
  Names written = written_headings(table, is_known);
  ColumnRoles found;
  found.are_assumed = add_implied_headings(table, context, headings);
  written.resize(headings.size());
  if (is_remarked(table, "SWASHES")) table.averages = false;
  const bool is_fullswof = is_remarked(table, "FullSWOF");
  if (is_fullswof) table.averages = true;

  for (std::size_t k = 0; k < headings.size(); ++k) {
    const Role* role = role_of(roles, headings[k]);
    const std::string shown = written[k].empty() ? fmt::format("column {}", k + 1) : written[k];
    // FullSWOF's qx and qy are not h u and h v.
    if (role == nullptr || (is_fullswof && role->unit == "L2/s" && context.dimensions == 2) ||
        (table.keys.columns.empty() &&
         is_namesake(headings[k], *role, headings, table.columns[k]))) {
      found.unused.push_back(shown);
      continue;
    }
    if (found.columns.contains(role->name)) {
      table.fail(fmt::format("two columns stand for {}; choose one with {}", role->name,
                             table.keys.name_of("columns")));
    }
    found.headings.emplace_back(role->name, shown);
    Column& column = found.columns[role->name] = std::move(table.columns[k]);
    if (!role->unit.empty())
      convert(column, conversion_factor(table, headings[k], dimension_of(*role), context.length));
  }
  return found;
}

}  // namespace weir::detail
