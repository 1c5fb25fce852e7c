#include "verification/manuscript/gauge_history.hpp"

#include <fmt/format.h>

#include "references/solution/solution.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kMostReadings = 100'000;

}  // namespace

GaugeHistory::GaugeHistory(const RunSpec& spec, const View& view, const Recording& recording)
    : test_case_(spec.test_case),
      shows_((view.shows.empty() ? test_case_->law().plotted : view.shows)[0]),
      places_(recording.gauges),
      curves_(places_.size(), Series{spec.settings.scheme, "line"}) {}

void GaugeHistory::add(const Solution& readings) {
  if (curves_[0].x.size() == kMostReadings) drop_every_other();
  if (readings_++ % stride_ != 0) return;
  const Values values = quantity(readings, shows_);
  for (std::size_t k = 0; k < curves_.size(); ++k) {
    curves_[k].x.push_back(to_double(readings.time));
    curves_[k].y.push_back(to_double(values[k]));
  }
}

void GaugeHistory::drop_every_other() {
  stride_ *= 2;
  for (Series& curve : curves_) {
    for (std::vector<double>* numbers : {&curve.x, &curve.y}) {
      for (std::size_t n = 0; n < kMostReadings / 2; ++n) (*numbers)[n] = (*numbers)[2 * n];
      numbers->resize(kMostReadings / 2);
    }
  }
}

Figure GaugeHistory::figure(const std::vector<GaugeHistory>& runs) {
  const GaugeHistory& first = runs.at(0);
  const Case& test_case = *first.test_case_;
  Figure figure{.name = "gauges", .title = test_case.title};
  for (std::size_t k = 0; k < first.places_.size(); ++k) {
    Panel& panel = figure.panels.emplace_back();
    const auto [x, y] = first.places_[k];
    panel.title =
        fmt::format("x = {}{}", x, test_case.dimensions == 2 ? fmt::format(", y = {}", y) : "");
    panel.x_label = "t";
    panel.y_label = test_case.law().quantity(first.shows_).label;
    for (const GaugeHistory& run : runs) panel.series.push_back(run.curves_[k]);
  }
  figure.columns = figure.panels.size() > 1 ? 2 : 1;
  return figure;
}

}  // namespace weir::detail
