#include "references/columns/column_roles.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <sstream>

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
      {"y", "", {"(j-0.5)*dy", "yc"}, "L", 2},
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

// "Water_Depth [cm]" becomes "waterdepth" and "cm". The subscripts of "h[i][j]" go.
std::pair<std::string, std::string> name_and_unit(const std::string& heading) {
  std::string name = lower_case(heading);
  for (const std::string_view noise : {"[i]", "[j]", "(i)", "(x)", " ", "_", "^", "\xC2\xA0"}) {
    for (std::size_t at = 0; (at = name.find(noise, at)) != std::string::npos;)
      name.erase(at, noise.size());
  }
  const std::size_t open = name.find_first_of("([", 1);
  if (open == std::string::npos || (name.back() != ')' && name.back() != ']')) return {name, ""};
  return {name.substr(0, open), name.substr(open + 1, name.size() - open - 2)};
}

double unit_factor(const DataTable& table, const ColumnContext& context, const Role& role,
                   std::string unit) {
  if (unit.empty() || unit == "-" || role.unit.empty() || (role.unit == "s" && unit == "s"))
    return 1;
  if (const std::size_t square = unit.find("²"); square != std::string::npos)
    unit.replace(square, 2, "2");
  const std::map<std::string, double> metres{
      {"m", 1}, {"km", 1e3}, {"cm", 1e-2}, {"mm", 1e-3}, {"ft", 0.3048}};
  for (const auto& [length, size] : metres) {
    if (role.unit[0] != 'L' || unit != length + role.unit.substr(1)) continue;
    if (!context.is_in_metres)
      table.fail(
          fmt::format("{} is in {}, but the case's g shows that it is not in metres; take the "
                      "units out of the header",
                      role.name, unit));
    return role.unit == "L2/s" ? size * size : size;
  }
  table.fail(
      fmt::format("the unit '{}' of {} is unknown; weir takes m, km, cm, mm and ft, with seconds",
                  unit, role.name));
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
  for (const Remark& remark : table.remarks) {
    std::string value;
    std::string key;
    std::istringstream(remark.text) >> value >> key;
    if (const auto number = parse_number(value)) header[key] = number->value;
  }
  if (!header.contains("AMR_level")) return {};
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
    Column& column = table.columns.emplace_back();
    column.digits = 17;
    for (std::size_t n = 0; n < table.rows(); ++n) {
      const auto place = static_cast<double>(n);
      const double cell = axis == 0 ? std::fmod(place, columns) : std::floor(place / columns);
      column.values.push_back(header[name + "low"] + (cell + 0.5) * header["d" + name]);
    }
    names.push_back(name);
  }
  return names;
}

}  // namespace

ColumnRoles find_column_roles(DataTable& table, const ColumnContext& context, const Names& names) {
  ColumnRoles layout;
  const Names variables = variable_names(context.equations, context.dimensions);
  if (!names.empty() && names.size() != table.columns.size()) {
    table.fail(
        0, fmt::format("--columns names {} columns, and the file has {}; write - for one to skip",
                       names.size(), table.columns.size()));
  }
  Names headings = names.empty() ? table.names : names;
  if (const auto framed = add_clawpack_grid(table, context, names.empty() ? variables : names)) {
    headings = *framed;
    layout.averages = true;
  } else if (table.names.empty() && is_hypar(table, context, variables.size())) {
    if (names.empty())
      headings = context.dimensions == 1 ? Names{"i", "x"} : Names{"i", "j", "x", "y"};
    if (names.empty()) headings.insert(headings.end(), variables.begin(), variables.end());
    if (names.empty()) layout.averages = false;
  }
  if (headings.empty())
    table.fail(0,
               fmt::format("there is no header; name the {} columns with --columns, such as x,{}",
                           table.columns.size(), join(variables, ",")));
  if (is_remarked(table, "SWASHES")) layout.averages = false;
  const bool is_fullswof = is_remarked(table, "FullSWOF");
  if (is_fullswof) layout.averages = true;

  const std::vector<Role> roles = roles_for(context);
  for (std::size_t k = 0; k < headings.size(); ++k) {
    const std::pair heading = name_and_unit(headings[k]);
    const auto role = std::ranges::find_if(roles, [&](const Role& r) {
      return r.name == heading.first || contains(r.aliases, heading.first);
    });
    if (role == roles.end() && !names.empty() && !contains({"", "-", "i", "j"}, heading.first)) {
      Names valid{"-"};
      for (const Role& other : roles) valid.push_back(other.name);
      throw InputError("--columns: " + unknown_name("column", headings[k], valid));
    }
    // FullSWOF's qx and qy are not h u and h v.
    if (role == roles.end() || (is_fullswof && role->unit == "L2/s" && context.dimensions == 2))
      continue;
    if (layout.columns.contains(role->name))
      table.fail(fmt::format("two columns stand for {}; choose one with --columns", role->name));
    Column& column = layout.columns[role->name] = std::move(table.columns[k]);
    const bool has_own_unit = !heading.second.empty() || k >= table.names.size();
    const double factor =
        unit_factor(table, context, *role,
                    has_own_unit ? heading.second : name_and_unit(table.names[k]).second);
    if (factor == 1) continue;
    for (double& value : column.values) value *= factor;
    column = {std::move(column.values), {}, std::min(column.digits, 15), -1, column.complaint};
  }
  return layout;
}

std::optional<std::string> stated_time(const std::string& remark) {
  std::string line = lower_case(remark);
  std::ranges::replace_if(
      line, [](char c) { return c == '=' || c == ':' || c == '#' || c == '"' || c == ';'; }, ' ');
  std::istringstream words(line);
  std::string label;
  for (std::string word; words >> word;) {
    if (word.ends_with(',')) word.pop_back();
    if (!parse_number(word)) {
      label += label.empty() ? word : " " + word;
      continue;
    }
    if (contains({"t", "time", "time value", "final time", "end time"}, label) ||
        label.ends_with(" t") || label.ends_with("at time"))
      return word;
    label = "-";
  }
  return {};
}

}  // namespace weir::detail
