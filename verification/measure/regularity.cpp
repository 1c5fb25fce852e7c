#include "verification/measure/regularity.hpp"

#include <algorithm>
#include <numeric>

#include "references/exact/make_problem.hpp"
#include "verification/measure/exact_validity.hpp"
#include "verification/measure/norms.hpp"

namespace weir::detail {
namespace {

using Profile = std::vector<double>;

constexpr Index kWindow = 16;

// A change below this part of the scale may be round-off, which a critical point amplifies.
constexpr double kNegligible = 1e-6;

// A depth below this part of the largest is a scheme's film on dry land.
constexpr double kFilm = 1e-6;

Profile differences_of(Profile values, int order) {
  for (; order > 0 && values.size() > 1; --order) {
    std::adjacent_difference(values.begin(), values.end(), values.begin());
    values.erase(values.begin());
  }
  for (double& value : values) value = abs(value);
  return values;
}

// The largest step that holds over a quarter of the variation around it, if it is at least
// `least_part` of the range; or else zero.
double sharpest_step(const Profile& values, double scale, double least_part) {
  const auto [low, high] = std::ranges::minmax(values);
  const Profile steps = differences_of(values, 1);
  double sharpest = 0;
  for (Index i = 0; i < std::ssize(steps); ++i) {
    if (steps[i] <= std::max({least_part * (high - low), kNegligible * scale, sharpest})) continue;
    const double around =
        std::accumulate(steps.begin() + std::max<Index>(i - kWindow / 2, 0),
                        steps.begin() + std::min(i + kWindow / 2 + 1, std::ssize(steps)), 0.0);
    if (4 * steps[i] > around) sharpest = steps[i];
  }
  return sharpest;
}

// With 16 times the points, sixth differences fall 16 times at a kink, 256 times at a jump of the
// curvature, and 1e7 times where all is smooth.
bool has_kink(const Profile& values, double scale) {
  Profile coarse;
  for (std::size_t i = 0; i < values.size(); i += kWindow) coarse.push_back(values[i]);
  const double fine = std::ranges::max(differences_of(values, 6));
  return fine > 1e-11 * scale && 1e4 * fine > std::ranges::max(differences_of(coarse, 6));
}

// Through the ends of a periodic axis too.
Profile wrapped(Profile values, bool periodic) {
  const Profile start(values.begin(),
                      values.begin() + (periodic ? std::min(8 * kWindow, std::ssize(values)) : 0));
  values.insert(values.end(), start.begin(), start.end());
  return values;
}

Regularity along_line(const Case& test_case, const Problem<double>& problem,
                      const StateFunction<double>& state, double time, int axis, double across) {
  const Index count = test_case.dimensions == 1 ? 16384 : 4096;
  std::array<Profile, 4> profiles;  // the state, then the bottom
  std::array<double, 4> scales{};
  for (Index i = 0; i < count; ++i) {
    const auto at = [&](int along, double part) {
      return std::lerp(problem.domain[along][0], problem.domain[along][1], part);
    };
    const double part = (to_double(i) + 0.382) / to_double(count);
    Place<double> place{at(0, axis == 0 ? part : across), at(1, axis == 0 ? across : part), time};
    profiles[3].push_back(place.b = problem.bottom(place));
    const State<double> u = state(place);
    const State<double> own = problem.physics().scales(problem.constant, u);
    for (int c = 0; c < 3; ++c) {
      profiles[c].push_back(u[c]);
      scales[c] = std::max(scales[c], own[c]);
    }
    scales[3] = std::max({scales[3], abs(place.b) + abs(problem.datum), u[0]});
  }
  if (std::ranges::min(profiles[0]) == 0) return Regularity::shoreline;
  Regularity worst = Regularity::smooth;
  for (int c = 0; c < 4; ++c) {
    const Profile values = wrapped(profiles[c], test_case.is_periodic(axis));
    if (sharpest_step(values, scales[c], 1e-3) > 0) return Regularity::shock;
    if (has_kink(values, std::max(scales[c], kNegligible * scales[3]))) worst = Regularity::kink;
  }
  return worst;
}

// Of the mass, along every grid line: the sharpest step, and the largest of any kind.
std::pair<double, double> steps_of(const Solution& solution) {
  const double scale = scale_of(solution, solution.names()[0]);
  const auto [low, high] = std::ranges::minmax(solution.variables[0]);
  double sharpest = 0;
  double largest = 0;
  for (int axis = 0; axis < solution.dimensions; ++axis) {
    const Index columns = solution.axes[0].count;
    for (Index line = 0; line < solution.axes[1 - axis].count; ++line) {
      Profile values;
      for (Index i = 0; i < solution.axes[axis].count; ++i) {
        values.push_back(
            to_double(solution.variables[0][axis == 0 ? line * columns + i : i * columns + line]));
      }
      if (std::ssize(values) < kWindow) continue;
      values = wrapped(values, solution.axes[axis].periodic);
      sharpest = std::max(sharpest, sharpest_step(values, scale, 0));
      largest = std::max(largest, std::ranges::max(differences_of(values, 1)));
    }
  }
  return {100 * sharpest > to_double(high - low) ? sharpest : 0, largest};
}

}  // namespace

std::string name_of(Regularity regularity) {
  return std::array{"smooth", "kink", "shock", "shoreline"}[static_cast<int>(regularity)];
}

Regularity regularity_of(const Case& test_case, double time) {
  const auto problem = make_problem<double>(test_case, test_case.cells);
  const bool has_exact = has_exact_until(test_case, time);
  Regularity worst = Regularity::smooth;
  for (int line = 0; line < (test_case.dimensions == 1 ? 1 : 10); ++line) {
    const int axis = line % 2;
    const double across = (line - axis + 1) / 10.0;
    worst = std::max(worst, along_line(test_case, *problem, problem->initial, 0, axis, across));
    if (has_exact)
      worst = std::max(worst, along_line(test_case, *problem, problem->exact, time, axis, across));
  }
  return worst;
}

Regularity regularity_of(const Solution& fine, const Solution* coarse) {
  const auto [low, high] = std::ranges::minmax(fine.variables[0]);
  if (low <= kFilm * high) return Regularity::shoreline;
  const auto [sharpest, largest] = steps_of(fine);
  const bool stays = coarse == nullptr || steps_of(*coarse).second < 1.7 * largest;
  return sharpest > 0 && stays ? Regularity::shock : Regularity::smooth;
}

}  // namespace weir::detail
