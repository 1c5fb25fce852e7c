#include "verification/manuscript/overlay.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/exact/make_problem.hpp"
#include "references/solution/sample_exact.hpp"
#include "solvers/driver/registry.hpp"
#include "support/text/warnings.hpp"
#include "verification/measure/exact_validity.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr Index kPointsOfExactCurve = 4000;
// With more points in view, their marks would merge.
constexpr Index kMostMarks = 120;

// A scheme's solution loses the scheme's own discrete form of the state, so a balanced one shows
// zero.
Values values_of(const Case& test_case, const View& view, const Shown& shown, bool is_truth,
                 const std::string& shows) {
  const Solution& solution = *shown.solution;
  Values values = quantity(solution, shows);
  if (view.minus.empty()) return values;
  const KnownState state = state_named(view.minus);
  Solution grid = empty_solution(test_case, solution.cells(), solution.averages);
  grid.time = state == KnownState::exact ? solution.time : Quad(0);
  if (state == KnownState::exact) require_exact_until(test_case, to_double(grid.time));
  // Only a steady state has a form of the scheme's own.
  const bool is_true_form =
      is_truth || (state == KnownState::exact && !test_case.is_equilibrium() &&
                   !test_case.is_other_steady_state());
  const Values base =
      quantity(is_true_form ? sample_exact(test_case, state, grid)
                            : sample_state(test_case, state, claims_of(shown.label).sampling,
                                           solution.cells(), solution.precision, grid.time),
               shows);
  for (std::size_t n = 0; n < values.size(); ++n) values[n] -= base[n];
  return values;
}

Panel empty_panel(const Case& test_case, const View& view, const std::string& shows) {
  Panel panel{.x_range = view.x_range, .y_range = view.y_range};
  label_axes(panel, test_case, shows, view.minus);
  panel.centre = view.minus.empty() ? level_at_rest(test_case, shows) : 0.0;
  return panel;
}

Panel curves_of(const Case& test_case, const View& view, const std::vector<Shown>& runs,
                const std::optional<Shown>& truth, const std::string& shows) {
  Panel panel = empty_panel(test_case, view, shows);
  if (truth)
    panel.series.push_back(series_of(
        *truth->solution, values_of(test_case, view, *truth, true, shows), truth->label, "truth"));
  for (const Shown& run : runs) {
    Series series =
        series_of(*run.solution, values_of(test_case, view, run, false, shows), run.label, "line");
    const auto in_view = std::ranges::count_if(series.x, [&](double x) {
      return view.x_range.empty() || (x >= view.x_range[0] && x <= view.x_range[1]);
    });
    if (in_view <= kMostMarks) series.style = "marked";
    panel.series.push_back(series);
  }
  // Beside the bottom a small wave would not show, so a user who names the surface gets it alone.
  if (shows == "surface" && view.minus.empty() && (view.shows.empty() || !view.y_range.empty())) {
    const Solution& solution = *(truth ? *truth : runs[0]).solution;
    panel.series.push_back(series_of(solution, solution.bottom, "bottom", "ground"));
  }
  return panel;
}

std::vector<Panel> maps_of(const Case& test_case, const View& view, const std::vector<Shown>& runs,
                           const std::optional<Shown>& truth, const std::string& shows) {
  std::vector<Panel> panels;
  std::vector<double> ends;
  const auto add = [&](const Shown& shown, bool is_truth) {
    Panel& panel = panels.emplace_back(empty_panel(test_case, view, shows));
    panel.title = shown.label;
    panel.series = {series_of(*shown.solution, values_of(test_case, view, shown, is_truth, shows),
                              shown.label, "contour")};
    std::ranges::copy(span_of(panel), std::back_inserter(ends));
  };
  for (const Shown& run : runs) add(run, false);
  if (truth) add(*truth, true);
  if (ends.empty()) return panels;
  const auto [low, high] = std::ranges::minmax(ends);
  for (Panel& panel : panels) panel.levels = {low, high};
  return panels;
}

}  // namespace

std::optional<ErrorReference> reference_to_show(const RunSpec& spec, const std::string& choice) {
  const Case& test_case = *spec.test_case;
  if (choice.empty() && test_case.has_exact() &&
      !doubt_of_exact(test_case, end_time<double>(test_case, spec.time)).empty())
    return {};
  try {
    return find_error_reference(spec.test_case, spec.time, spec.settings.cells, choice);
  } catch (const InputError& error) {
    if (!choice.empty()) throw;
    warn(std::string("no reference is drawn: ") + error.what());
    return {};
  }
}

std::optional<Shown> truth_of(const Case& test_case, const View& view, const GridSize& cells,
                              const Quad& time, const std::optional<ErrorReference>& reference) {
  if (view.minus == "exact" || (!view.minus.empty() && test_case.is_equilibrium())) return {};
  if (reference && reference->solution() != nullptr) {
    const auto fine = std::make_shared<Solution>(*reference->solution());
    fine->bottom = sample_bottom(test_case, *fine);
    return Shown{"reference", fine};
  }
  if (!reference && !test_case.steady) return {};
  Solution grid = empty_solution(
      test_case, test_case.dimensions == 1 ? GridSize{kPointsOfExactCurve, 1} : cells, false);
  grid.time = time;
  return Shown{reference ? "exact" : "steady state",
               std::make_shared<Solution>(sample_exact(
                   test_case, reference ? KnownState::exact : KnownState::steady, grid))};
}

Figure overlay(const Case& test_case, const View& view, const std::vector<Shown>& runs,
               const std::optional<Shown>& truth) {
  const Solution& first = *runs.at(0).solution;
  const Quad time = std::ranges::max(runs, {}, [](const Shown& run) {
                      return run.solution->time;
                    }).solution->time;
  const bool is_map = test_case.dimensions == 2;
  Names shown = view.shows.empty() ? test_case.law().plotted : view.shows;
  if (is_map && view.shows.empty()) shown.resize(1);
  const std::string when = fmt::format("t = {:.6g}", to_double(time));
  Figure figure{"solution", fmt::format("{}, at {} on {} cells.", test_case.title, when,
                                        name_of(first.cells()))};
  for (const std::string& shows : shown) {
    const std::vector<Panel> panels =
        is_map ? maps_of(test_case, view, runs, truth, shows)
               : std::vector{curves_of(test_case, view, runs, truth, shows)};
    figure.panels.insert(figure.panels.end(), panels.begin(), panels.end());
  }
  if (is_map && figure.panels.size() == 1 && view.shows.empty() && view.x_range.empty() &&
      view.y_range.empty()) {
    figure.panels.push_back(figure.panels[0]);
    figure.panels[1].series[0].style = "surface";
  }
  const auto count = static_cast<int>(figure.panels.size());
  figure.columns = count == 4 ? 2 : std::min(count, 3);
  figure.title = test_case.title + ", " + when;
  return figure;
}

std::optional<Figure> overlay(const std::vector<RunSummary>& runs, const View& view,
                              const std::optional<ErrorReference>& reference) {
  std::vector<Shown> shown;
  for (const RunSummary& run : runs) {
    if (run.result.solution) shown.push_back({run.spec.settings.scheme, run.result.solution});
  }
  if (shown.empty()) return {};
  const Case& test_case = *runs[0].spec.test_case;
  const Solution& first = *shown[0].solution;
  return overlay(test_case, view, shown,
                 truth_of(test_case, view, first.cells(), first.time, reference));
}

}  // namespace weir::detail
