#include "reports/plots/plots.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "solvers/driver/registry.hpp"
#include "verification/outside/registration.hpp"

namespace weir::detail {
namespace {

Panel& panel_for(Figure& figure, const std::string& variable) {
  const std::string label = "L1 error of " + variable;
  const auto found = std::ranges::find(figure.panels, label, &Panel::y_label);
  if (found != figure.panels.end()) return *found;
  figure.columns = static_cast<int>(figure.panels.size()) + 1;
  return figure.panels.emplace_back(
      Panel{.x_label = "cells", .y_label = label, .log_x = true, .log_y = true});
}

void add_point(Panel& panel, const Series& kind, Index cells, double error) {
  if (!(error > 0)) return;
  auto found = std::ranges::find_if(panel.series, [&](const Series& series) {
    return series.label == kind.label && series.colour == kind.colour;
  });
  Series& series = found != panel.series.end() ? *found : panel.series.emplace_back(kind);
  const auto x = static_cast<double>(cells);
  series.x.push_back(x);
  series.y.push_back(error);
  if (panel.x_range.empty()) panel.x_range = {x, x};
  panel.x_range = {std::min(panel.x_range[0], x / 1.3), std::max(panel.x_range[1], x * 1.3)};
}

// A few schemes get the colours that an overlay of their runs gives them.
constexpr std::size_t kMostWithOwnColours = 6;

Series curve_of(const std::vector<Convergence>& studies, std::size_t k) {
  Series curve = scheme_curve(studies[k].scheme);
  if (studies.size() <= kMostWithOwnColours) curve.colour = static_cast<int>(k);
  if (std::ranges::count(studies, studies[k].scheme, &Convergence::scheme) > 1)
    curve.label = name_of(studies[k].precision);
  return curve;
}

// A line of that order's slope, a little below the end of a curve and in its colour. Of several
// curves with one order, the lowest keeps it, since the others may have met round-off.
void add_guide(Panel& panel, const std::string& curve, double order) {
  const std::string label = fmt::format("order {:g}", order);
  const auto found = std::ranges::find_if(panel.series, [&](const Series& series) {
    return series.label == curve && series.x.size() > 1;
  });
  if (found == panel.series.end() || order <= 0) return;
  const std::vector<double> cells{
      found->x[found->x.size() - std::min<std::size_t>(found->x.size(), 3)], found->x.back()};
  const double last = found->y.back() / 4;
  const Series guide{.label = label,
                     .style = "guide",
                     .x = cells,
                     .y = {last * std::pow(cells[1] / cells[0], order), last},
                     .colour = found->colour};
  const auto earlier = std::ranges::find(panel.series, label, &Series::label);
  if (earlier == panel.series.end()) {
    panel.series.push_back(guide);
  } else if (last < earlier->y.back()) {
    *earlier = guide;
  }
}

}  // namespace

Panel& panel_against_epsilon(Figure& figure, const std::string& case_name,
                             const std::string& quantity, const std::vector<double>& x_range,
                             const std::vector<double>& y_range) {
  const std::string title = load_case(case_name)->title;
  const auto found = std::ranges::find(figure.panels, title, &Panel::title);
  if (found != figure.panels.end()) return *found;
  return figure.panels.emplace_back(Panel{.title = title,
                                          .x_label = "machine ε",
                                          .y_label = quantity,
                                          .log_x = true,
                                          .log_y = true,
                                          .x_range = x_range,
                                          .y_range = y_range});
}

Series scheme_curve(const std::string& scheme, std::vector<double> x, std::vector<double> y) {
  const Names schemes = scheme_names();
  const auto place = std::ranges::find(schemes, scheme) - schemes.begin();
  return {.label = scheme,
          .style = "marked",
          .x = std::move(x),
          .y = std::move(y),
          .colour = static_cast<int>(place)};
}

Figure convergence_plot(const TableResult& result) {
  Figure figure{result.table->id + "-convergence",
                "The errors of " + result.table->label + ", on logarithmic axes."};
  Names schemes;
  for (const Entry& entry : result.entries) {
    if (entry.published.quantity != "L1") continue;
    const RunSettings& settings = entry.row->settings;
    if (!contains(schemes, settings.scheme)) schemes.push_back(settings.scheme);
    const int colour = index_of("scheme", settings.scheme, schemes);
    Panel& panel = panel_for(figure, entry.published.variable);
    add_point(panel, {.label = settings.scheme, .style = "marked", .colour = colour},
              settings.cells[0], entry.measured.value_or(0));
    add_point(panel, {.label = "published", .style = "dots", .colour = colour}, settings.cells[0],
              entry.published.value);
  }
  for (Panel& panel : figure.panels) {
    for (const std::string& scheme : schemes) add_guide(panel, scheme, claims_of(scheme).order);
  }
  return figure;
}

Figure convergence_plot(const std::vector<Convergence>& studies, const std::string& name) {
  Figure figure{name, "Errors on " + studies.at(0).case_name +
                          ", on logarithmic axes. A dashed line has the slope of a claimed order."};
  const std::vector<ConvergenceRow>& rows = studies[0].rows;
  const int axis = rows.size() > 1 && rows.front().cells[0] == rows.back().cells[0] ? 1 : 0;
  for (std::size_t c = 0;
       c < (studies.size() > kMostWithOwnColours ? 1 : studies[0].variables.size()); ++c) {
    Panel& panel = panel_for(figure, studies[0].variables[c]);
    if (axis == 1) panel.x_label = "cells along y";
    for (std::size_t k = 0; k < studies.size(); ++k) {
      for (const ConvergenceRow& row : studies[k].rows) {
        if (!row.errors.empty())
          add_point(panel, curve_of(studies, k), row.cells[axis], row.errors[c].l1);
      }
    }
    for (std::size_t k = 0; k < studies.size(); ++k) {
      if (studies[k].regularity == Regularity::smooth)
        add_guide(panel, curve_of(studies, k).label, studies[k].claimed_order.value_or(0));
    }
  }
  return figure;
}

Figure cost_plot(const std::vector<Convergence>& studies, const std::string& name) {
  Panel panel{.x_label = "seconds",
              .y_label = "L1 error of " + studies.at(0).variables[0],
              .log_x = true,
              .log_y = true};
  for (std::size_t k = 0; k < studies.size(); ++k) {
    Series& series = panel.series.emplace_back(curve_of(studies, k));
    for (const ConvergenceRow& row : studies[k].rows) {
      if (row.errors.empty() || !(row.errors[0].l1 > 0)) continue;
      series.x.push_back(row.seconds);
      series.y.push_back(row.errors[0].l1);
    }
  }
  const bool has_outside = std::ranges::any_of(
      studies, [](const Convergence& study) { return find_outside(study.scheme) != nullptr; });
  return {name,
          "Error against time on " + studies[0].case_name +
              ". Each point is one run on one thread, on the next finer grid." +
              (has_outside ? " The time of an outside solver includes the exchange with it." : "") +
              (studies[0].asked.test_case->exact_is_manufactured
                   ? " The times include that of the forcing, which may be the larger part."
                   : ""),
          1,
          {panel}};
}

Figure error_plot(const ErrorField& error, const std::string& name) {
  const bool is_map = error.grid.dimensions == 2;
  Panel panel{"", "x", is_map ? "y" : "error", "error"};
  panel.series = {series_of(error.grid, error.values, "",
                            is_map                    ? "contour"
                            : error.grid.size() > 200 ? "line"
                                                      : "marked")};
  return {name, "The plot shows " + error.label + ".", 1, {panel}};
}

}  // namespace weir::detail
