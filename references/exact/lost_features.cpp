#include "references/exact/lost_features.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "references/exact/make_problem.hpp"
#include "solvers/numbers/quadrature.hpp"
#include "support/text/warnings.hpp"

namespace weir::detail {
namespace {

// A loss counts from this part of the deepest water, but within these parts of the relief.
constexpr double kShareOfDepth = 0.1;
constexpr std::array kShareOfRelief{0.02, 0.1};

constexpr std::array<Index, 2> kMostUnaskedCells{25600, 400};  // along an axis, in 1D and in 2D

constexpr int kDepthSamples = 257;

struct Loss {
  double size = 0;
  std::array<double, 2> place{};
  double surveyed = 0;
  double kept = 0;
};

// The survey's points within one cell, along one axis.
struct Span {
  Index cell;
  std::size_t first;
  std::size_t last;
};

class Comparer {
 public:
  explicit Comparer(const Case& test_case)
      : survey_(*test_case.survey), problem_(make_problem<double>(test_case, test_case.cells)) {
    double depth = 0;
    std::array<double, 2> range{HUGE_VAL, -HUGE_VAL};
    for (int k = 0; k < kDepthSamples; ++k) {
      Place<double> place{at(0, (k + 0.5) / kDepthSamples),
                          at(1, (k * 101 % kDepthSamples + 0.5) / kDepthSamples)};
      place.b = problem_->bottom(place);
      depth = std::max(depth, problem_->initial(place)[0]);
      range = {std::min(range[0], place.b + problem_->datum),
               std::max(range[1], place.b + problem_->datum)};
    }
    for_each_cell({1, 1}, [&](const Span& x, const Span& y) {
      for (const std::size_t n : extremes(x, y))
        range = {std::min(range[0], survey_.elevations[n]),
                 std::max(range[1], survey_.elevations[n])};
    });
    const double relief = range[1] - range[0];
    const double rounding = 1e-12 * std::max(std::abs(range[0]), std::abs(range[1]));
    tolerance_ = rounding + std::clamp(kShareOfDepth * depth, kShareOfRelief[0] * relief,
                                       kShareOfRelief[1] * relief);
  }

  /// The point that lies furthest above, or below, the bottoms of its cell and of all beside that.
  std::optional<Loss> worst_loss(const GridSize& cells) const {
    Loss worst{tolerance_};
    for_each_cell(cells, [&](const Span& x, const Span& y) {
      const auto [lowest, highest] = extremes(widened(x, 0), widened(y, 1));
      if (survey_.elevations[highest] - survey_.elevations[lowest] <= worst.size) return;
      const std::array<std::size_t, 2> points = extremes(x, y);
      for (const double sign : {-1.0, 1.0}) {
        const std::size_t n = points[sign < 0 ? 0 : 1];
        const auto shortfall = [&](Index i, Index j) {
          return shortfalls(cells, {x.cell + i, y.cell + j}, survey_.elevations[n], sign);
        };
        std::array<double, 2> least = shortfall(0, 0);
        for (int k = 0; k < (survey_.is_grid() ? 9 : 3) && std::ranges::max(least) > worst.size;
             ++k) {
          const std::array<double, 2> beside =
              shortfall(k % 3 - 1, survey_.is_grid() ? k / 3 - 1 : 0);
          least = {std::min(least[0], beside[0]), std::min(least[1], beside[1])};
        }
        const double size = std::ranges::max(least);
        const std::size_t columns = survey_.nodes[0].size();
        if (size > worst.size)
          worst = {size,
                   {survey_.nodes[0][n % columns], survey_.nodes[1][n / columns]},
                   survey_.elevations[n],
                   survey_.elevations[n] - sign * size};
      }
    });
    return worst.size > tolerance_ ? std::optional(worst) : std::nullopt;
  }

 private:
  double at(int axis, double part) const {
    return std::lerp(problem_->domain[axis][0], problem_->domain[axis][1], part);
  }

  std::vector<Span> spans(int axis, Index cells) const {
    if (axis == 1 && !survey_.is_grid()) return {{0, 0, 1}};
    std::vector<Span> all;
    for (std::size_t k = 0; k < survey_.nodes[axis].size(); ++k) {
      const double part = (survey_.nodes[axis][k] - at(axis, 0)) / (at(axis, 1) - at(axis, 0));
      if (part < 0 || part >= 1) continue;
      const auto cell = static_cast<Index>(part * to_double(cells));
      if (all.empty() || all.back().cell != cell) all.push_back({cell, k, k});
      ++all.back().last;
    }
    return all;
  }

  template <class Visit>
  void for_each_cell(const GridSize& cells, const Visit& visit) const {
    const std::vector<Span> columns = spans(0, cells[0]);
    for (const Span& y : spans(1, cells[1])) {
      for (const Span& x : columns) visit(x, y);
    }
  }

  // With the points beside it, between which the whole cell lies.
  Span widened(const Span& span, int axis) const {
    return {span.cell, std::max<std::size_t>(span.first, 1) - 1,
            std::min(span.last + 1, survey_.nodes[axis].size())};
  }

  // The lowest and the highest point.
  std::array<std::size_t, 2> extremes(const Span& x, const Span& y) const {
    const std::size_t columns = survey_.nodes[0].size();
    std::array<std::size_t, 2> found{y.first * columns + x.first, y.first * columns + x.first};
    for (std::size_t j = y.first; j < y.last; ++j) {
      for (std::size_t n = j * columns + x.first; n < j * columns + x.last; ++n) {
        if (survey_.elevations[n] < survey_.elevations[found[0]]) found[0] = n;
        if (survey_.elevations[n] > survey_.elevations[found[1]]) found[1] = n;
      }
    }
    return found;
  }

  // Of a cell's bottom as a point value, and as an average. Beyond a side it is that of the side.
  std::array<double, 2> shortfalls(const GridSize& cells, const std::array<Index, 2>& cell,
                                   double elevation, double sign) const {
    const auto short_by = [&](double along_x, double along_y) {
      const auto position = [&](int axis, double offset) {
        return at(axis, std::clamp((to_double(cell[axis]) + 0.5 + offset) / to_double(cells[axis]),
                                   0.0, 1.0));
      };
      return sign * (elevation - problem_->datum -
                     problem_->bottom({position(0, along_x), position(1, along_y)}));
    };
    double mean = 0;
    for (const Node<double>& y : cell_rule<double>(Sampling::average, survey_.is_grid())) {
      for (const Node<double>& x : gauss3<double>())
        mean += x.weight * y.weight * short_by(x.offset, y.offset);
    }
    return {short_by(0, 0), mean};
  }

  const Survey& survey_;
  std::shared_ptr<const Problem<double>> problem_;
  double tolerance_ = 0;
};

GridSize resolving_grid(const Case& test_case) {
  const Comparer comparer(test_case);
  const Index most = kMostUnaskedCells[test_case.dimensions - 1];
  GridSize cells = test_case.cells;
  while (comparer.worst_loss(cells)) {
    if (2 * cells[0] > most) {
      throw InputError(
          fmt::format("{}. No finer grid is taken unasked; choose one with the key 'cells'",
                      lost_feature(test_case, {cells})));
    }
    cells = {2 * cells[0], (test_case.survey->is_grid() ? 2 : 1) * cells[1]};
  }
  return cells;
}

}  // namespace

std::string lost_feature(const Case& test_case, const std::vector<GridSize>& grids) {
  if (!test_case.survey) return "";
  const Comparer comparer(test_case);
  std::vector<GridSize> finest_first = grids;
  std::ranges::sort(finest_first, std::greater());
  for (const GridSize& cells : finest_first) {
    const std::optional<Loss> loss = comparer.worst_loss(cells);
    if (!loss) continue;
    return fmt::format(
        "{}: the {} at {} is lost on {} cells. The survey has {:.6g} there, and the cells {:.6g}",
        test_case.survey->file, loss->surveyed > loss->kept ? "crest" : "trough",
        describe_place(loss->place[0], loss->place[1], test_case.survey->is_grid() ? 2 : 1),
        name_of(cells), loss->surveyed, loss->kept);
  }
  return "";
}

void warn_of_loss(const Case& test_case, const std::vector<GridSize>& grids) {
  if (const std::string loss = lost_feature(test_case, grids); !loss.empty()) warn(loss);
}

GridSize chosen_grid(const Case& test_case, const std::string& text) {
  if (text.empty() && test_case.survey && !test_case.names_cells) return resolving_grid(test_case);
  const GridSize cells = text.empty() ? test_case.cells : parse_cells(text, test_case.dimensions);
  warn_of_loss(test_case, {cells});
  return cells;
}

std::vector<GridSize> chosen_grids(const Case& test_case, const std::string& text) {
  if (text.empty() && test_case.survey && !test_case.names_grids) {
    if (const GridSize least = resolving_grid(test_case); least != test_case.cells) {
      const auto times = [&](Index factor) {
        return GridSize{factor * least[0], test_case.dimensions == 2 ? factor * least[1] : 1};
      };
      return {least, times(2), times(4)};
    }
  }
  const std::vector<GridSize> grids =
      text.empty() ? test_case.grids : parse_grids(text, test_case.dimensions);
  warn_of_loss(test_case, grids);
  return grids;
}

}  // namespace weir::detail
