#include "references/case/bottom_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "references/formula/evaluator.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kMostPoints = 100'000;

}  // namespace

ColumnContext column_context(const Case& test_case) {
  const bool is_on_earth = std::abs(constant_value<double>(test_case.constant) - 9.8) < 0.25;
  return {test_case.equations, test_case.dimensions,
          test_case.law().keys.symbol != "g" || is_on_earth};
}

Formula read_bottom_file(const Path& file, const Case& test_case, const std::string& origin) {
  DataTable table = read_table(file);
  if (table.rows() > kMostPoints) table.fail(fmt::format("the limit is {} points", kMostPoints));
  for (std::string& name : table.names) {
    const std::string lower = lower_case(name);
    if (lower.starts_with("elevation")) name.replace(0, 9, "b");
  }
  const ColumnRoles layout = find_column_roles(
      table, column_context(test_case),
      table.names.empty() && table.columns.size() == 2 ? Names{"x", "b"} : Names{});
  const std::string& bottom = test_case.law().bottom.name;
  for (const std::string& role : Names{"x", bottom}) {
    if (!layout.columns.contains(role)) table.fail(0, "it needs the columns x and elevation");
    if (!layout.columns.at(role).complaint.empty())
      throw InputError(layout.columns.at(role).complaint);
  }
  Term term{.op = Op::interpolate, .arguments = {variable_formula(Variable::x).root}, .uses = 1};
  for (std::size_t row = 0; row < table.rows(); ++row) {
    term.points.push_back(
        {layout.columns.at("x").values[row], layout.columns.at(bottom).values[row]});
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
