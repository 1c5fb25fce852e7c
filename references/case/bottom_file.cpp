#include "references/case/bottom_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "references/case/elevation_grid.hpp"
#include "references/columns/headings.hpp"
#include "references/formula/evaluator.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kMostPoints = 100'000;

// Surveyors have more words for a bottom than solvers do.
void name_the_elevation(DataTable& table, const std::string& bottom) {
  for (Names& header : table.headers) {
    for (std::string& heading : header) {
      const auto [name, unit] = parse_heading(heading);
      if (name.starts_with("elev") ||
          contains({"height", "level", "altitude", "groundlevel"}, name))
        heading = fmt::format("{}({})", bottom, unit);
      if (name == "easting" || name == "northing")
        heading = fmt::format("{}({})", name == "easting" ? "x" : "y", unit);
    }
  }
}

// Two columns of numbers are x and the elevation, unless the header knows better.
Names names_by_place(DataTable& table, const ColumnContext& context, const std::string& bottom) {
  std::vector<std::size_t> numeric;
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    if (std::ranges::any_of(table.columns[k].values,
                            [](double value) { return !std::isnan(value); }))
      numeric.push_back(k);
  }
  const Names header = best_header(table, context);
  if (numeric.size() == 3 && table.columns.size() == 3 && header.empty() && context.dimensions == 2)
    return {"x", "y", bottom};
  if (numeric.size() != 2 && header.empty())
    table.fail(0,
               fmt::format("it has {} columns of numbers; add a header that names x and elevation",
                           numeric.size()));
  if (numeric.size() != 2) return {};
  if (!header.empty()) {
    DataTable copy = table;
    const Headings known = find_column_roles(copy, context, {}).headings;
    const auto fits = [&](const auto& entry) {
      return entry.second == header[numeric[entry.first == "x" ? 0 : 1]] &&
             contains({"x", "y", bottom}, entry.first);
    };
    if (!std::ranges::all_of(known, fits)) return {};
    if (known.size() < 2 || known[1].first != bottom)
      table.notes.push_back(fmt::format("'{}' was taken for x, and '{}' for the elevation",
                                        header[numeric[0]], header[numeric[1]]));
  }
  Names names(table.columns.size(), "-");
  names[numeric[0]] = "x";
  names[numeric[1]] = bottom;
  return names;
}

bool varies_in_y(const ColumnRoles& roles) {
  if (!roles.columns.contains("y")) return false;
  const std::vector<double>& y = roles.columns.at("y").values;
  return std::ranges::adjacent_find(y, std::not_equal_to()) != y.end();
}

void note_doubts(DataTable& table, const ColumnRoles& roles, const Case& test_case) {
  const std::vector<double>& levels = roles.columns.at(test_case.law().bottom.name).values;
  const auto gap = std::ranges::find_if(levels, [](double level) {
    const double size = std::abs(level);
    return size == 9999 || size == 99999 || level == -999 || level == -999.9 || level == -32768 ||
           size > 1e30;
  });
  if (gap != levels.end()) {
    table.notes.push_back(fmt::format(
        "line {}: {} was taken for an elevation; if it marks a gap in the survey, delete its row",
        table.lines[gap - levels.begin()], *gap));
  }
  if (varies_in_y(roles))
    table.notes.emplace_back("y varies and is not used; x must be the distance along the profile");
}

}  // namespace

ColumnContext column_context(const Case& test_case) {
  const bool is_on_earth = std::abs(constant_value<double>(test_case.constant) - 9.8) < 0.25;
  return {test_case.equations, test_case.dimensions,
          test_case.law().keys.symbol != "g" || is_on_earth};
}

Formula read_bottom_file(const Path& file, std::optional<double> nodata, Case& test_case,
                         const std::string& origin) {
  std::string bytes = read_bytes(file, kLargestDataFile);
  std::string start = bytes.substr(0, 4000);
  std::erase(start, 0);  // as UTF-16 has them
  if (is_esri_grid(start))
    return read_esri_grid(decode_text(std::move(bytes), file.string()), file.string(), nodata,
                          test_case);
  DataTable table = parse_table(std::move(bytes), file.string());
  const std::string& bottom = test_case.law().bottom.name;
  const ColumnContext context = column_context(test_case);
  name_the_elevation(table, bottom);
  const ColumnRoles roles =
      find_column_roles(table, context, names_by_place(table, context, bottom));
  for (const std::string& role : Names{"x", bottom}) {
    if (!roles.columns.contains(role)) table.fail(0, "it needs the columns x and elevation");
    if (!roles.columns.at(role).complaint.empty())
      throw InputError(roles.columns.at(role).complaint);
  }
  const bool is_grid = test_case.dimensions == 2 && varies_in_y(roles);
  if (!is_grid) note_doubts(table, roles, test_case);
  for (const std::string& note : table.notes) test_case.notes.push_back(table.file + ": " + note);
  const auto values = [&](const std::string& role) { return &roles.columns.at(role).values; };
  if (is_grid)
    return grid_of_points(table, {values("x"), values("y"), values(bottom)}, nodata, test_case);
  if (table.rows() > kMostPoints) table.fail(fmt::format("the limit is {} points", kMostPoints));
  Term term{.op = Op::interpolate, .arguments = {variable_formula(Variable::x).root}, .uses = 1};
  for (std::size_t row = 0; row < table.rows(); ++row) {
    term.points.push_back(
        {roles.columns.at("x").values[row], roles.columns.at(bottom).values[row]});
    if (term.points.back()[1] == nodata)
      table.fail(row, "this row marks a gap; fill it, or delete it");
    if (!std::isfinite(term.points.back()[0] + term.points.back()[1]))
      table.fail(row, "a value is not a finite number");
  }
  // The order of a step's two rows says which side each belongs to.
  const auto x_of = [](const std::array<double, 2>& point) { return point[0]; };
  if (std::ranges::is_sorted(term.points, std::greater(), x_of)) std::ranges::reverse(term.points);
  const bool was_sorted = std::ranges::is_sorted(term.points, {}, x_of);
  std::ranges::stable_sort(term.points, {}, x_of);
  const auto step = std::ranges::adjacent_find(
      term.points, [](const auto& a, const auto& b) { return a[0] == b[0] && a[1] != b[1]; });
  if (!was_sorted && step != term.points.end())
    table.fail(
        fmt::format("x = {} has two elevations; sort the rows to make that a step", (*step)[0]));
  const std::array domain{constant_value<double>(test_case.domain[0][0]),
                          constant_value<double>(test_case.domain[0][1])};
  const double slack = 1e-9 * (domain[1] - domain[0]);
  if (term.points.front()[0] > domain[0] + slack || term.points.back()[0] < domain[1] - slack) {
    table.fail(fmt::format("x runs from {} to {}, which does not cover the domain [{}, {}]",
                           term.points.front()[0], term.points.back()[0], domain[0], domain[1]));
  }
  return {std::make_shared<const Term>(std::move(term)), origin};
}

}  // namespace weir::detail
