#include "references/case/bottom_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "references/case/elevation_grid.hpp"
#include "references/case/raster.hpp"
#include "references/case/survey_columns.hpp"
#include "references/formula/evaluator.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

using Points = std::vector<std::array<double, 2>>;

constexpr std::size_t kMostPoints = 100'000;

// By this part, the path through a profile's points may be longer than its extent along x.
constexpr double kLongestDetour = 1e-3;

void require_straight(const DataTable& table, const std::vector<double>& x,
                      const std::vector<double>& y) {
  double along_x = 0;
  double path = 0;
  for (std::size_t row = 1; row < y.size(); ++row) {
    along_x += std::abs(x[row] - x[row - 1]);
    path += std::hypot(x[row] - x[row - 1], y[row] - y[row - 1]);
  }
  if (path <= (1 + kLongestDetour) * along_x) return;
  table.fail(fmt::format(
      R"(y varies, so the profile is {:.6g} long, and only {:.6g} along x. Add a column 'distance'; or if x is the distance, skip y with the key 'columns', as in ["x", "-", "elevation"])",
      path, along_x));
}

// The order of a step's two rows says which side each belongs to.
void sort_by_x(Points& points, const DataTable& table) {
  const auto x_of = [](const std::array<double, 2>& point) { return point[0]; };
  if (std::ranges::is_sorted(points, std::greater(), x_of)) std::ranges::reverse(points);
  if (std::ranges::is_sorted(points, {}, x_of)) return;
  std::ranges::stable_sort(points, {}, x_of);
  const auto step = std::ranges::adjacent_find(
      points, [](const auto& a, const auto& b) { return a[0] == b[0] && a[1] != b[1]; });
  if (step != points.end())
    table.fail(
        fmt::format("x = {} has two elevations; sort the rows to make that a step", (*step)[0]));
}

void require_cover(const Points& points, const DataTable& table, const Case& test_case) {
  const std::array domain{constant_value<double>(test_case.domain[0][0]),
                          constant_value<double>(test_case.domain[0][1])};
  const double slack = 1e-9 * (domain[1] - domain[0]);
  if (points.front()[0] > domain[0] + slack || points.back()[0] < domain[1] - slack) {
    table.fail(fmt::format("x runs from {} to {}, which does not cover the domain [{}, {}]",
                           points.front()[0], points.back()[0], domain[0], domain[1]));
  }
}

Formula profile_of(const DataTable& table, const std::vector<double>& x, std::size_t column,
                   double factor, Case& test_case, const std::string& origin) {
  if (table.rows() > kMostPoints) table.fail(fmt::format("the limit is {} points", kMostPoints));
  const std::vector<double>& elevations = gapless_values(table, column);
  Term term{.op = Op::interpolate, .arguments = {variable_formula(Variable::x).root}, .uses = 1};
  for (std::size_t row = 0; row < table.rows(); ++row)
    term.points.push_back({x[row], elevations[row] * factor});
  sort_by_x(term.points, table);
  require_cover(term.points, table, test_case);

  Survey survey{.file = table.file};
  for (const auto& [place, elevation] : term.points) {
    survey.nodes[0].push_back(place);
    survey.elevations.push_back(elevation);
  }
  survey.nodes[1] = {0};
  test_case.survey = std::make_shared<const Survey>(std::move(survey));
  return {std::make_shared<const Term>(std::move(term)), origin};
}

}  // namespace

Formula read_bottom_file(const DataFile& file, Case& test_case, const std::string& origin) {
  std::string bytes = read_bytes(file.path, kLargestDataFile);
  const std::string name = file.path.string();
  const double scale = file.scale ? constant_value<double>(file.scale) : 1;
  if (is_raster(bytes))
    return bottom_of(read_raster(decode_text(std::move(bytes), name), file, test_case), scale,
                     file.keys, test_case);

  DataTable table = parse_table(std::move(bytes), name, file.keys);
  const SurveyColumns columns = find_survey_columns(table, file, test_case);
  for (const std::string& note : table.notes) test_case.notes.push_back(name + ": " + note);
  const std::vector<double> x = table.coordinates_in(columns.x, columns.factors[0], "a position");
  const std::vector<double> y =
      columns.y ? table.coordinates_in(*columns.y, columns.factors[1], "a position")
                : std::vector<double>{};
  const double factor = scale * columns.factors[2];
  if (test_case.dimensions == 2 && std::ranges::adjacent_find(y, std::not_equal_to()) != y.end())
    return bottom_of(grid_of_points(table, x, y, columns.elevation, test_case), factor, file.keys,
                     test_case);
  require_straight(table, x, y);
  return profile_of(table, x, columns.elevation, factor, test_case, origin);
}

}  // namespace weir::detail
