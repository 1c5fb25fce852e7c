#include "reports/pages/history_page.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/results/speed.hpp"

namespace weir::detail {
namespace {

// Records of one set-up share a curve.
Figure history_figure(const SpeedHistory& history) {
  Figure figure{"history", "The median time of each benchmark in each record.", 2};
  std::map<std::string, Panel> panels;
  const auto& records = history.records;
  for (std::size_t k = 0; k < records.size(); ++k) {
    const auto first = std::ranges::find_if(records, [&](const Record& other) {
      return is_same_setup(other.provenance, records[k].provenance);
    });
    const std::string label = fmt::format("set-up of record {}", first - records.begin() + 1);
    for (const auto& [name, samples] : records[k].times) {
      Panel& panel =
          panels
              .try_emplace(name, Panel{.title = name,
                                       .x_label = "record",
                                       .y_label = "ns per cell and stage",
                                       .x_range = {0.5, static_cast<double>(records.size()) + 0.5}})
              .first->second;
      const auto found = std::ranges::find(panel.series, label, &Series::label);
      Series& series =
          found != panel.series.end() ? *found : panel.series.emplace_back(Series{label, "marked"});
      series.x.push_back(static_cast<double>(k + 1));
      series.y.push_back(median(samples));
      panel.y_range = {
          0, std::max(1.2 * series.y.back(), panel.y_range.empty() ? 0 : panel.y_range[1])};
    }
  }
  for (const auto& entry : panels) figure.panels.push_back(entry.second);
  return figure;
}

}  // namespace

ReportContents contents_of_history_page() { return {{"index"}, {"history.svg"}}; }

Path write_history_page(ReportFolder& folder, const SpeedHistory& history) {
  Document page;
  page.heading(1, "Benchmark history");
  page.append(present_speed(history).document);
  folder.add_figure(page, history_figure(history));
  Path index = folder.add_page("index", page);
  folder.commit();
  return index;
}

}  // namespace weir::detail
