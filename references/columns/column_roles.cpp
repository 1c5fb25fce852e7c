#include "references/columns/column_roles.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <sstream>

#include "references/columns/headings.hpp"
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

const Role* role_named(const std::vector<Role>& roles, const std::string& name) {
  const auto role = std::ranges::find_if(
      roles, [&](const Role& r) { return r.name == name || contains(r.aliases, name); });
  return role == roles.end() ? nullptr : &*role;
}

void convert(Column& column, const std::string& unit, const Role& role, const DataTable& table,
             const ColumnContext& context) {
  if (unit.empty() || unit == "-" || role.unit.empty() || (role.unit == "s" && unit == "s")) return;
  const std::optional<double> factor = in_metres(unit, role.unit);
  if (!factor)
    table.fail(
        fmt::format("the unit '{}' of {} is unknown; weir takes m, km, cm, mm and ft, with seconds",
                    unit, role.name));
  if (!context.is_in_metres)
    table.fail(
        fmt::format("{} is in {}, but the case's g shows that it is not in metres; take the "
                    "units out of the header",
                    role.name, unit));
  if (*factor == 1) return;
  for (double& value : column.values) value *= *factor;
  column = {std::move(column.values), {}, std::min(column.digits, 15), -1, column.complaint};
}

// Of h and H, or e and E, only one is weir's. T is a temperature, unless all is in capitals and it
// stays the same from row to row.
bool is_namesake(const std::string& heading, const Role& role, const Names& headings,
                 const Column& column) {
  const auto bare = [](const std::string& text) {
    return text.substr(0, text.find_first_of(" (["));
  };
  Names names;
  std::ranges::transform(headings, std::back_inserter(names), bare);
  const std::string name = bare(heading);
  if (name == role.name || lower_case(name) != lower_case(role.name)) return false;
  if (role.name != "t") return contains(names, role.name);
  return !contains(names, "X") || column.values.size() < 2 || column.values[0] != column.values[1];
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
std::optional<Names> add_clawpack_grid(DataTable& table, const ColumnContext& context,
                                       Names names) {
  std::map<std::string, double> header;
  int patches = 0;
  for (const Remark& remark : table.remarks) {
    std::string value;
    std::string key;
    std::istringstream(remark.text) >> value >> key;
    if (const auto number = parse_number(value)) header[key] = number->value;
    patches += key == "AMR_level" ? 1 : 0;
  }
  if (!header.contains("AMR_level")) return {};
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
  names.resize(table.columns.size(), "-");
  for (int axis = 0; axis < context.dimensions; ++axis) {
    const std::string name = axis == 0 ? "x" : "y";
    table.add_coordinate(axis, columns, header[name + "low"], header["d" + name], 0.5);
    names.push_back(name);
  }
  return names;
}

// Those of a file that has no header.
Names implied_headings(DataTable& table, const ColumnContext& context) {
  const Names variables = variable_names(context.equations, context.dimensions);
  if (!is_hypar(table, context, variables.size())) {
    table.fail(0,
               fmt::format("there is no header; name the {} columns with --columns, such as x,{}",
                           table.columns.size(), join(variables, ",")));
  }
  Names headings = context.dimensions == 1 ? Names{"i", "x"} : Names{"i", "j", "x", "y"};
  headings.insert(headings.end(), variables.begin(), variables.end());
  table.averages = false;
  table.notes.push_back(fmt::format(
      "there is no header, so HyPar's columns {} were assumed; if they are others, give --columns",
      join(headings, ",")));
  return headings;
}

Names headings_of(DataTable& table, const ColumnContext& context, const Names& names,
                  const Names& header) {
  if (!names.empty() && names.size() != table.columns.size()) {
    table.fail(
        0, fmt::format("--columns names {} columns, and the file has {}; write - for one to skip",
                       names.size(), table.columns.size()));
  }
  const Names variables = variable_names(context.equations, context.dimensions);
  if (const auto framed = add_clawpack_grid(table, context, names.empty() ? variables : names)) {
    table.averages = true;
    return *framed;
  }
  return !names.empty() ? names : !header.empty() ? header : implied_headings(table, context);
}

}  // namespace

Names best_header(const DataTable& table, const ColumnContext& context) {
  const std::vector<Role> roles = roles_for(context);
  const auto known = [&](const Names& header) {
    return std::ranges::count_if(header, [&](const std::string& heading) {
      return role_named(roles, parse_heading(heading).name) != nullptr;
    });
  };
  return table.headers.empty()
             ? Names{}
             : *std::ranges::max_element(table.headers.rbegin(), table.headers.rend(), {}, known);
}

ColumnRoles find_column_roles(DataTable& table, const ColumnContext& context, const Names& names) {
  Names header = best_header(table, context);
  const Names headings = headings_of(table, context, names, header);
  header.resize(headings.size());
  if (is_remarked(table, "SWASHES")) table.averages = false;
  const bool is_fullswof = is_remarked(table, "FullSWOF");
  if (is_fullswof) table.averages = true;

  const std::vector<Role> roles = roles_for(context);
  ColumnRoles found;
  for (std::size_t k = 0; k < headings.size(); ++k) {
    const auto [name, unit] = parse_heading(headings[k]);
    const Role* role = role_named(roles, name);
    if (role == nullptr && !names.empty() && !contains({"", "-", "i", "j"}, name)) {
      Names valid{"-"};
      for (const Role& other : roles) valid.push_back(other.name);
      throw InputError("--columns: " + unknown_name("column", headings[k], valid));
    }
    const std::string shown = header[k].empty() ? fmt::format("column {}", k + 1) : header[k];
    // FullSWOF's qx and qy are not h u and h v.
    if (role == nullptr || (is_fullswof && role->unit == "L2/s" && context.dimensions == 2) ||
        (names.empty() && is_namesake(headings[k], *role, headings, table.columns[k]))) {
      found.unused.push_back(shown);
      continue;
    }
    if (found.columns.contains(role->name))
      table.fail(fmt::format("two columns stand for {}; choose one with --columns", role->name));
    found.headings.emplace_back(role->name, shown);
    convert(found.columns[role->name] = std::move(table.columns[k]),
            unit.empty() ? parse_heading(header[k]).unit : unit, *role, table, context);
  }
  return found;
}

}  // namespace weir::detail
