#include "reports/plots/plots.hpp"

#include <algorithm>

#include "solvers/driver/registry.hpp"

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

}  // namespace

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
  return figure;
}

Figure convergence_plot(const std::vector<Convergence>& studies, const std::string& name) {
  Figure figure{name, "Errors on " + studies.at(0).case_name + ", on logarithmic axes."};
  for (const Convergence& study : studies) {
    Series curve = scheme_curve(study.scheme);
    if (studies.front().precision != studies.back().precision)
      curve = {name_of(study.precision), "marked"};
    const std::size_t shown = studies.size() > 6 ? 1 : study.variables.size();
    for (std::size_t c = 0; c < shown; ++c) {
      Panel& panel = panel_for(figure, study.variables[c]);
      for (const ConvergenceRow& row : study.rows) {
        if (!row.errors.empty()) add_point(panel, curve, row.cells[0], row.errors[c].l1);
      }
    }
  }
  return figure;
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
