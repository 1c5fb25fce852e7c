#include "reports/results/run_outputs.hpp"

#include "reports/plots/gnuplot.hpp"

namespace weir::detail {

RunOutputs::RunOutputs(WantedOutputs wanted, const std::vector<RunSpec>& specs, Recording plan)
    : wanted_(std::move(wanted)), plan_(std::move(plan)) {
  if (!wanted_.solution.empty()) reserve_files(specs);
  if (!wanted_.plot.empty()) reserve_plots(specs);
  if (wanted_.film.empty()) return;
  reserve_animation(wanted_.film);
  animation_.emplace(specs, wanted_.view, plan_.times.size());
}

void RunOutputs::reserve_files(const std::vector<RunSpec>& specs) {
  const Path& output = wanted_.solution;
  if (specs.size() > 1) require_place_beside(output);
  Names parts;
  for (std::size_t k = 0; k < specs.size(); ++k) {
    std::string part = slug_of(specs[k].settings.scheme);
    while (part.empty() || contains(parts, part)) part += std::to_string(k + 1);
    files_.emplace_back(specs.size() == 1 ? output : with_part(output, parts.emplace_back(part)),
                        wanted_.has_snapshots ? plan_.times.size() : 0, plan_.gauges);
  }
}

void RunOutputs::reserve_plots(const std::vector<RunSpec>& specs) {
  reserve_picture(wanted_.plot);
  reference_ = reference_to_show(specs[0], wanted_.reference);
  if (plan_.gauges.empty()) return;
  reserve_picture(with_part(wanted_.plot, "gauges"));
  for (const RunSpec& spec : specs) histories_.emplace_back(spec, wanted_.view, plan_);
}

std::shared_ptr<Recording> RunOutputs::recording_of(std::size_t run, const std::string& scheme) {
  if (plan_.times.empty() && plan_.gauges.empty()) return nullptr;
  auto recording = std::make_shared<Recording>(plan_);
  recording->on_snapshot = [this, run, scheme](const Solution& snapshot) {
    if (!files_.empty() && wanted_.has_snapshots) files_[run].add_snapshot(snapshot);
    if (animation_) animation_->add(scheme, snapshot);
  };
  recording->on_reading = [this, run](const Solution& readings) {
    if (!files_.empty()) files_[run].add_readings(readings);
    if (!histories_.empty()) histories_[run].add(readings);
  };
  return recording;
}

void RunOutputs::write(std::size_t run, const RunResult& result) {
  if (!files_.empty()) files_[run].finish(result);
}

void RunOutputs::draw_pictures(const std::vector<RunSummary>& runs) const {
  const Path& plot = wanted_.plot;
  if (const auto figure = plot.empty() ? std::nullopt : overlay(runs, wanted_.view, reference_))
    draw(*figure, plot);
  if (!histories_.empty()) draw(GaugeHistory::figure(histories_), with_part(plot, "gauges"));
  if (const auto frames = animation_ ? animation_->frames() : std::vector<Figure>{};
      !frames.empty())
    draw_animation(frames, wanted_.film);
}

}  // namespace weir::detail
