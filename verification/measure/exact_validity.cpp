#include "verification/measure/exact_validity.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "references/exact/make_problem.hpp"
#include "solvers/equations/hydraulics.hpp"
#include "solvers/grid/line_end.hpp"
#include "verification/measure/exact_misfit.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/run/known_solution.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

// Relative to the scale of a variable. A side's value may be a rounded constant, which is off by
// this much from the start. What comes later is a wave.
constexpr double kRoundedValue = 1e-3;

// weir's own solutions are good to round-off, and their waves may be faint.
constexpr double kFaintestWave = 1e-11;

constexpr int kTimesOnSide = 257;
constexpr int kPlacesOnSide = 17;
constexpr int kHalvings = 30;

class SideExaminer {
 public:
  SideExaminer(const Case& test_case, const Problem<double>& problem, const State<double>& scales,
               int axis, int side)
      : problem_(problem),
        boundary_(problem.boundaries[axis][side]),
        end_{axis, side},
        scales_(scales),
        starts_elsewhere_(test_case.exact && (test_case.initial || test_case.equilibrium)),
        faintest_(test_case.exact ? kUserExactMisfit : kFaintestWave) {}

  /// An exact solution that the run does not start from is one that it settles to.
  std::optional<double> first_conflict(double time) const {
    if (boundary_.type == BoundaryType::open || boundary_.type == BoundaryType::exact) return {};
    if (starts_elsewhere_) return misfit(time) > kRoundedValue ? std::optional(time) : std::nullopt;
    const double at_start = misfit(0);
    if (at_start > kRoundedValue) return 0;
    const auto conflicts = [&](double t) { return misfit(t) > faintest_ + 2 * at_start; };
    for (double before = 0; before < time;) {
      double after = next_time(before, time);
      if (!conflicts(after)) {
        before = after;
        continue;
      }
      for (int k = 0; k < kHalvings; ++k)
        (conflicts((before + after) / 2) ? after : before) = (before + after) / 2;
      return before;
    }
    return {};
  }

 private:
  // As short as a time step would have to be, so that no pulse of the side is missed.
  double next_time(double from, double last) const {
    double until = std::min(from + last / kTimesOnSide, last);
    for (const Course& course : {boundary_.depth_course, boundary_.discharge_course}) {
      if (course)
        until = course(place_at(end_.side, 0.5, from, problem_.datum), until,
                       {0.01, 1e-14, faintest_ * scales_[0]});
    }
    return until;
  }

  Place<double> place_at(int side, double part, double time, double datum = 0) const {
    std::array<double, 2> at{};
    at[end_.axis] = problem_.domain[end_.axis][side];
    at[1 - end_.axis] =
        std::lerp(problem_.domain[1 - end_.axis][0], problem_.domain[1 - end_.axis][1], part);
    // Just inside, since a formula may change its branch on the side itself.
    at[end_.axis] = std::lerp(at[end_.axis], problem_.domain[end_.axis][1 - side], 1e-14);
    return {at[0], at[1], time, problem_.bottom({at[0], at[1]}) + datum};
  }

  double distance(const State<double>& a, const State<double>& b) const {
    double largest = 0;
    for (int c = 0; c < 3; ++c)
      largest = std::max(largest, a[c] == b[c] ? 0 : std::abs(a[c] - b[c]) / scales_[c]);
    return largest;
  }

  double misfit_at(double part, double time) const {
    const Place<double> place = place_at(end_.side, part, time);
    const State<double> own = problem_.exact(place);
    const double outflow = -end_.inward(own[end_.normal()]);
    const bool leaves_freely =
        own[0] > 0 && outflow >= (1 - kUserExactMisfit) * own[0] *
                                     problem_.physics().sound_speed(problem_.constant, own);
    State<double> due = own;
    if (boundary_.type == BoundaryType::wall) due[end_.normal()] = 0;
    if (boundary_.type == BoundaryType::periodic)
      due = problem_.exact(place_at(1 - end_.side, part, time));
    if (boundary_.type == BoundaryType::fixed && !leaves_freely)
      due = problem_.initial(place_at(end_.side, part, 0));
    if (boundary_.discharge) due[end_.normal()] = boundary_.discharge(place);
    if (boundary_.depth) due[0] = boundary_.depth(place);
    if (boundary_.depth && leaves_freely &&
        due[0] <= conjugate_depth(problem_.constant, own[0], outflow))
      due[0] = own[0];
    return distance(own, due);
  }

  double misfit(double time) const {
    const int places = problem_.dimensions == 2 ? kPlacesOnSide : 1;
    double largest = 0;
    for (int k = 0; k < places; ++k)
      largest = std::max(largest, misfit_at((k + 0.5) / places, time));
    return largest;
  }

  const Problem<double>& problem_;
  const Boundary<double>& boundary_;
  LineEnd end_;
  State<double> scales_;
  bool starts_elsewhere_;
  double faintest_;
};

State<double> scales_of_exact(const Problem<double>& problem, double time) {
  State<double> largest{};
  constexpr int kSamples = 61;
  for (int k = 0; k < kSamples; ++k) {
    const auto along = [&](int axis, int n) {
      return std::lerp(problem.domain[axis][0], problem.domain[axis][1], (n + 0.5) / kSamples);
    };
    Place<double> place{along(0, k), along(1, 23 * k % kSamples), k % 2 == 0 ? 0 : time};
    place.b = problem.bottom(place);
    const State<double> own = problem.exact(place);
    for (int c = 0; own[0] > 0 && c < 3; ++c)
      largest[c] = std::max(largest[c], problem.physics().scales(problem.constant, own)[c]);
  }
  return largest;
}

}  // namespace

std::string conflict_with_sides(const Case& test_case, double time) {
  if (time == 0) return "";
  const auto problem = make_problem<double>(test_case, test_case.cells);
  const State<double> scales = scales_of_exact(*problem, time);
  std::string conflict;
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    for (int side = 0; side < 2; ++side) {
      const std::optional<double> first =
          SideExaminer(test_case, *problem, scales, axis, side).first_conflict(time);
      if (!first) continue;
      time = *first;
      const bool holds_at_first = time > 1e-9 * end_time<double>(test_case);
      conflict = fmt::format(
          "the exact solution of {} {} it does not do what the {} side, of the type '{}', demands",
          test_case.name,
          holds_at_first ? fmt::format("holds only before t = {:.6g}: then", time)
                         : "does not hold:",
          side_names()[2 * axis + side],
          boundary_names()[static_cast<int>(problem->boundaries[axis][side].type)]);
    }
  }
  return conflict;
}

void require_exact_until(const Case& test_case, double time) {
  const std::string conflict = conflict_with_sides(test_case, time);
  if (!conflict.empty()) throw InputError(conflict);
}

std::string doubt_of_exact(const Case& test_case, double time) {
  const std::string conflict = conflict_with_sides(test_case, time);
  if (!conflict.empty() || !test_case.exact || test_case.exact_is_manufactured ||
      test_case.exact_is_derived || time == 0)
    return conflict;
  const double misfit = misfit_during(test_case, time);
  return misfit <= kUserExactMisfit ? "" : describe_misfit(test_case, misfit);
}

SolutionPtr true_solution(const RunSpec& spec, KnownState which, bool averages) {
  const Case& test_case = *spec.test_case;
  if (which == KnownState::exact && test_case.has_exact()) {
    const std::string doubt = doubt_of_exact(test_case, end_time<double>(test_case, spec.time));
    if (!doubt.empty()) throw InputError(doubt);
  }
  return known_solution(spec, which, averages);
}

}  // namespace weir::detail
