#include "references/import/likeness.hpp"

#include "references/exact/make_problem.hpp"

namespace weir::detail {
namespace {

Place<double> place_of(const Problem<double>& problem, const Solution& solution, Index n) {
  const auto& [x, y] = solution.axes;
  Place<double> place{to_double(x.position(n % x.count)), to_double(y.position(n / x.count))};
  place.b = problem.bottom(place);
  return place;
}

}  // namespace

Values bottom_at_points(const Case& test_case, const Solution& solution) {
  const auto problem = make_problem<double>(test_case, test_case.cells);
  Values bottom;
  for (Index n = 0; n < solution.size(); ++n)
    bottom.emplace_back(place_of(*problem, solution, n).b + problem->datum);
  return bottom;
}

bool has_cases_bottom(const Case& test_case, const Solution& solution) {
  const auto problem = make_problem<double>(test_case, test_case.cells);
  double misfit = 0;
  double relief = 0;
  for (Index n = 0; n < solution.size(); ++n) {
    const double b = place_of(*problem, solution, n).b;
    misfit += abs(to_double(solution.bottom[n]) - problem->datum - b);
    relief += abs(b) + to_double(abs(solution.variables[0][n])) / 100;
  }
  return !(misfit > relief / 4);
}

bool looks_like_surface(const Case& test_case, const Solution& solution, bool has_own_name) {
  const auto problem = make_problem<double>(test_case, test_case.cells);
  std::array<double, 2> misfit{};  // as a depth, and as a surface
  std::array<double, 2> excess{};
  for (Index n = 0; n < solution.size(); n += 1 + solution.size() / kSampledPoints) {
    const Place<double> place = place_of(*problem, solution, n);
    const double above = to_double(solution.variables[0][n]) - problem->initial(place)[0];
    const std::array off{above, above - place.b - problem->datum};
    for (int k = 0; k < 2; ++k) {
      misfit[k] += abs(off[k]);
      excess[k] += off[k];
    }
  }
  if (has_own_name) return 20 * misfit[1] < misfit[0];
  return 4 * misfit[1] < misfit[0] || 4 * abs(excess[1]) < abs(excess[0]);
}

}  // namespace weir::detail
