#include "references/case/elevation_grid.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "references/columns/gaps.hpp"
#include "references/formula/evaluator.hpp"
#include "references/formula/numeric_function.hpp"
#include "support/files/checksum.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using Nodes = GridWindow::Nodes;

// No terrain is this many times higher than it is wide, and no grid of under a metre lies this many
// times its width from the origin.
constexpr double kSteepestTerrain = 50;
constexpr double kFurthestOrigin = 10;

class Bilinear {
 public:
  explicit Bilinear(std::shared_ptr<const Survey> survey)
      : survey_(std::move(survey)), nodes_(survey_->nodes) {}

  template <class Real>
  Graded<Real> at(const std::array<Real, 2>& place, bool with_slopes) const {
    Graded<Real> result{value(place)};
    // On a node it is the mean of both sides, so that a mirrored flow has the mirrored slope.
    for (int axis = 0; with_slopes && axis < 2; ++axis) {
      const std::vector<double>& own = nodes_[axis];
      const auto [first, last] = std::equal_range(own.begin(), own.end(), to_double(place[axis]));
      for (const auto next : {first, last}) {
        if (next == own.begin() || next == own.end()) continue;
        std::array<std::array<Real, 2>, 2> ends{place, place};
        ends[0][axis] = Real(next[-1]);
        ends[1][axis] = Real(*next);
        result.slopes[axis] +=
            (value(ends[1]) - value(ends[0])) / (Real(2) * (ends[1][axis] - ends[0][axis]));
      }
    }
    return result;
  }

 private:
  template <class Real>
  Real value(const std::array<Real, 2>& place) const {
    std::array<std::array<std::size_t, 2>, 2> around{};
    std::array<Real, 2> parts{};
    for (int axis = 0; axis < 2; ++axis) {
      const std::vector<double>& own = nodes_[axis];
      const std::size_t next = std::ranges::upper_bound(own, to_double(place[axis])) - own.begin();
      const auto [low, high] =
          around[axis] = {std::max<std::size_t>(next, 1) - 1, std::min(next, own.size() - 1)};
      if (low < high)
        parts[axis] = (place[axis] - Real(own[low])) / (Real(own[high]) - Real(own[low]));
    }
    const auto along = [&](std::size_t j) {
      const double* row = &survey_->elevations[j * nodes_[0].size()];
      return Real(Real(row[around[0][0]]) +
                  parts[0] * (Real(row[around[0][1]]) - Real(row[around[0][0]])));
    };
    const Real first = along(around[1][0]);
    return first + parts[1] * (along(around[1][1]) - first);
  }

  std::shared_ptr<const Survey> survey_;
  const Nodes& nodes_;
};

// A step that is much longer than those beside it shows that a whole line of points is missing.
void require_every_line(const std::vector<double>& nodes, int axis, const DataTable& table) {
  const auto step = [&](std::size_t k) {
    return k > 0 && k < nodes.size() ? nodes[k] - nodes[k - 1] : 0;
  };
  for (std::size_t k = 1; nodes.size() > 3 && k < nodes.size(); ++k) {
    if (step(k) > 1.9 * std::max(step(k - 1), step(k + 1)))
      table.fail(fmt::format("the grid has a gap from {} = {:.10g} to {:.10g}",
                             axis == 0 ? "x" : "y", nodes[k - 1], nodes[k]));
  }
}

bool seems_in_degrees(const Survey& survey) {
  double extent = 0;
  double offset = 0;
  for (int axis = 0; axis < 2; ++axis) {
    const auto [low, high] = std::pair(survey.nodes[axis].front(), survey.nodes[axis].back());
    if (std::max(-low, high) > (axis == 0 ? 360 : 90)) return false;
    extent = std::max(extent, high - low);
    offset = std::max({offset, low, -high});
  }
  const auto [lowest, highest] = std::ranges::minmax(survey.elevations);
  return highest - lowest > kSteepestTerrain * extent ||
         (extent < 1 && offset > kFurthestOrigin * extent);
}

}  // namespace

GridWindow::GridWindow(const Nodes& nodes, const Case& test_case, const std::string& file)
    : survey{.file = file} {
  if (test_case.dimensions != 2)
    throw InputError(file + ": it is a grid in x and y, and the case has one dimension");
  for (int axis = 0; axis < 2; ++axis) {
    const std::vector<double>& own = nodes[axis];
    if (own.size() < 2)
      throw InputError(file + ": a grid needs at least two points along each axis");
    const double lower = constant_value<double>(test_case.domain[axis][0]);
    const double upper = constant_value<double>(test_case.domain[axis][1]);
    if (!(lower < upper)) test_case.domain[axis][1].fail("the upper end must lie above the lower");
    const double slack = 1e-4 * (own[1] - own[0]);
    const double from = own[0] - (own[1] - own[0]) / 2;
    const double to = own.back() + (own.back() - own[own.size() - 2]) / 2;
    if (lower < from - slack || upper > to + slack) {
      throw InputError(
          fmt::format("{}: its cells run from {} = {:.10g} to {:.10g}, which does not cover the "
                      "domain's [{:.10g}, {:.10g}]",
                      file, axis == 0 ? "x" : "y", from, to, lower, upper));
    }
    const auto first = std::upper_bound(own.begin() + 1, own.end(), lower + slack) - 1;
    first_[axis] = first - own.begin();
    survey.nodes[axis] = {first, std::lower_bound(first, own.end() - 1, upper - slack) + 1};
  }
  lines_.resize(survey.nodes[0].size() * survey.nodes[1].size());
  survey.elevations.assign(lines_.size(), std::nan(""));
}

bool GridWindow::set(std::size_t i, std::size_t j, double elevation, std::uint32_t line) {
  i -= first_[0];
  j -= first_[1];
  if (i >= survey.nodes[0].size() || j >= survey.nodes[1].size()) return true;
  const std::size_t n = j * survey.nodes[0].size() + i;
  if (lines_[n] != 0) return survey.elevations[n] == elevation;
  survey.elevations[n] = elevation;
  lines_[n] = line;
  return true;
}

void GridWindow::require_whole(const ReadingKeys& keys, std::optional<double> own_mark) const {
  const std::vector<double>& values = survey.elevations;
  const std::optional<std::size_t> gap = find_gap(values, keys, own_mark);
  if (!gap) return;
  const std::uint32_t line = lines_[*gap];
  const std::size_t columns = survey.nodes[0].size();
  throw InputError(fmt::format(
      "{}{}: there is no elevation at x = {:.10g}, y = {:.10g}, which the domain needs{}; fill the "
      "gap, or shrink the domain",
      survey.file, line == 0 ? "" : fmt::format(":{}", line), survey.nodes[0][*gap % columns],
      survey.nodes[1][*gap / columns], line == 0 ? "" : ": " + describe_gap(values[*gap], keys)));
}

Survey grid_of_points(const DataTable& table, const std::vector<double>& x,
                      const std::vector<double>& y, std::size_t elevation, const Case& test_case) {
  Nodes nodes{x, y};
  for (std::vector<double>& own : nodes) {
    own.erase(std::unique(own.begin(), own.end()), own.end());
    std::ranges::sort(own);
    own.erase(std::unique(own.begin(), own.end()), own.end());
  }
  if (nodes[0].size() * nodes[1].size() > 20 * table.rows() ||
      (nodes[0].size() == table.rows() && table.rows() > 1))
    table.fail("its points form no grid along x and y; interpolate them onto one first");
  GridWindow window(nodes, test_case, table.file);
  for (int axis = 0; axis < 2; ++axis) require_every_line(window.survey.nodes[axis], axis, table);
  const std::vector<double>& elevations = table.values_in(elevation);
  for (std::size_t row = 0; row < table.rows(); ++row) {
    if (!window.set(std::ranges::lower_bound(nodes[0], x[row]) - nodes[0].begin(),
                    std::ranges::lower_bound(nodes[1], y[row]) - nodes[1].begin(), elevations[row],
                    table.lines[row]))
      table.fail(row, "this point has another elevation in an earlier row");
  }
  window.require_whole(table.keys);
  return std::move(window.survey);
}

Formula bottom_of(Survey survey, double factor, const ReadingKeys& keys, Case& test_case) {
  for (double& elevation : survey.elevations) elevation *= factor;
  if (keys.columns.empty() && seems_in_degrees(survey)) {
    throw InputError(
        survey.file +
        R"x(: x and y look like degrees of longitude and latitude. Project the grid onto a plane, or if they are lengths, give their units with the key 'columns', as in ["x (m)", "y (m)", "elevation (m)"])x");
  }
  for (const std::vector<double>* numbers :
       {&survey.nodes[0], &survey.nodes[1], &survey.elevations})
    test_case.data += checksum(
        {reinterpret_cast<const char*>(numbers->data()), numbers->size() * sizeof(double)});
  test_case.survey = std::make_shared<const Survey>(std::move(survey));
  const auto function = std::make_shared<InEachPrecision<Bilinear>>(test_case.survey);
  function->knots = test_case.survey->nodes;
  return applied(function, {variable_formula(Variable::x), variable_formula(Variable::y)},
                 test_case.survey->file);
}

}  // namespace weir::detail
