// `weir run`, with its files and pictures.
#include <algorithm>
#include <deque>

#include "cli/arguments/common_options.hpp"
#include "reports/plots/gnuplot.hpp"
#include "reports/results/rivals.hpp"
#include "reports/results/run_files.hpp"
#include "reports/results/studies.hpp"
#include "verification/manuscript/animation.hpp"
#include "verification/manuscript/gauge_history.hpp"
#include "verification/run/recording.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

void require_with(const Arguments& arguments, const Names& flags, const Names& one_of) {
  const auto is_given = [&](const std::string& flag) { return arguments.has(flag); };
  const auto given = std::ranges::find_if(flags, is_given);
  if (given != flags.end() && std::ranges::none_of(one_of, is_given))
    throw InputError(*given + " needs " + join(one_of, " or "));
}

Names read_list(const Arguments& arguments, const std::string& flag) {
  return arguments.has(flag) ? items_of(join(arguments.all(flag), ",")) : Names{};
}

View read_view(const Arguments& arguments, const Case& test_case) {
  const auto range = [&](const std::string& flag) {
    return arguments.has(flag) ? read_numbers(flag, arguments.text(flag)) : std::vector<double>{};
  };
  return checked({read_list(arguments, "--show"), arguments.text("--minus"), range("--x-range"),
                  range("--y-range")},
                 test_case);
}

Recording read_recording(const Arguments& arguments, const RunSpec& spec) {
  const bool needs_frames = arguments.has("--animation") && !arguments.has("--snapshots");
  const int frames =
      read_count(arguments, "--frames", needs_frames ? Animation::kUsualFrames : 0, kMostSnapshots);
  return plan_recording(spec, read_list(arguments, "--snapshots"), frames,
                        arguments.all("--gauge"));
}

// Each of several schemes has its name in those of its files.
std::deque<RunFiles> files_for(const std::vector<RunSpec>& specs, const Path& output,
                               std::size_t snapshots, const Recording& recording) {
  std::deque<RunFiles> files;
  if (output.empty()) return files;
  if (specs.size() > 1) require_place_beside(output);
  Names parts;
  for (std::size_t k = 0; k < specs.size(); ++k) {
    std::string part = slug_of(specs[k].settings.scheme);
    while (part.empty() || contains(parts, part)) part += std::to_string(k + 1);
    files.emplace_back(specs.size() == 1 ? output : with_part(output, parts.emplace_back(part)),
                       snapshots, recording.gauges);
  }
  return files;
}

// All that the command writes and draws. It is made before the runs, and refuses what it could not
// write after them.
class RunOutputs {
 public:
  RunOutputs(const Arguments& arguments, const std::vector<RunSpec>& specs, const Recording& plan)
      : view_(read_view(arguments, *specs[0].test_case)),
        plot_(arguments.text("--plot")),
        film_(arguments.text("--animation")),
        // An animation alone does not ask for its frames as files.
        writes_snapshots_(arguments.has("--snapshots") || arguments.has("--frames")),
        files_(files_for(specs, arguments.text("--output"),
                         writes_snapshots_ ? plan.times.size() : 0, plan)) {
    if (!plot_.empty()) {
      reserve_picture(plot_);
      reference_ = reference_to_show(specs[0], arguments.text("--reference"));
    }
    if (!plot_.empty() && !plan.gauges.empty()) {
      reserve_picture(with_part(plot_, "gauges"));
      for (const RunSpec& spec : specs) histories_.emplace_back(spec, view_, plan);
    }
    if (!film_.empty()) {
      reserve_animation(film_);
      animation_.emplace(specs, view_, plan.times.size());
    }
  }

  std::shared_ptr<Recording> recording_of(std::size_t run, const std::string& scheme,
                                          const Recording& plan) {
    if (plan.times.empty() && plan.gauges.empty()) return nullptr;
    auto recording = std::make_shared<Recording>(plan);
    recording->on_snapshot = [this, run, scheme](const Solution& snapshot) {
      if (!files_.empty() && writes_snapshots_) files_[run].add_snapshot(snapshot);
      if (animation_) animation_->add(scheme, snapshot);
    };
    recording->on_reading = [this, run](const Solution& readings) {
      if (!files_.empty()) files_[run].add_readings(readings);
      if (!histories_.empty()) histories_[run].add(readings);
    };
    return recording;
  }

  void write(std::size_t run, const RunResult& result) {
    if (!files_.empty()) files_[run].finish(result);
  }

  void draw_pictures(const std::vector<RunSummary>& runs) const {
    if (const auto figure = plot_.empty() ? std::nullopt : overlay(runs, view_, reference_))
      draw(*figure, plot_);
    if (!histories_.empty()) draw(GaugeHistory::figure(histories_), with_part(plot_, "gauges"));
    if (const auto frames = animation_ ? animation_->frames() : std::vector<Figure>{};
        !frames.empty())
      draw_animation(frames, film_);
  }

 private:
  View view_;
  Path plot_;
  Path film_;
  bool writes_snapshots_;
  std::deque<RunFiles> files_;
  std::optional<ErrorReference> reference_;
  std::vector<GaugeHistory> histories_;
  std::optional<Animation> animation_;
};

Verdict run(const Arguments& arguments) {
  const Printer show(arguments);
  require_with(arguments, {"--show", "--minus", "--x-range", "--y-range"},
               {"--plot", "--animation"});
  require_with(arguments, {"--reference"}, {"--plot"});
  require_with(arguments, {"--snapshots", "--frames"}, {"--output", "--animation", "--gauge"});
  require_with(arguments, {"--gauge"}, {"--output", "--plot"});
  std::vector<RunSpec> specs = read_runs(arguments);
  std::vector<Recording> plans;
  for (const RunSpec& spec : specs) plans.push_back(read_recording(arguments, spec));
  RunOutputs outputs(arguments, specs, plans[0]);

  Scheduler scheduler(scheduler_options(arguments));
  std::vector<Run> results;
  for (std::size_t k = 0; k < specs.size(); ++k) {
    specs[k].recording = outputs.recording_of(k, specs[k].settings.scheme, plans[k]);
    results.push_back(scheduler.request(specs[k]));
  }
  // The files come first, since measuring the errors takes time and memory too.
  for (std::size_t k = 0; k < specs.size(); ++k) outputs.write(k, results[k]());
  const std::vector<RunSummary> runs = summarise_runs(scheduler, specs);
  if (runs.size() > 1 || runs[0].result.solution)
    show(runs.size() > 1 ? present_rivals(runs) : present(runs[0]));
  outputs.draw_pictures(runs);
  for (const RunSummary& one : runs) {
    if (one.result.solution) continue;
    tell("weir: " + one.result.failure + "\n");
    return Verdict::fail;
  }
  return kNothingToJudge;
}

}  // namespace

Command run_command() {
  using Count = Parameter::Count;
  return {"run", "Solve one case with one scheme or several",
          "weir run stoker --scheme fv-weno5,hydrostatic-still --cells 100 --plot dam.svg",
          parameters(
              {"CASE", "--cells", "--precision", "--time", "--cfl", "--set", "--define",
               "--threads", "--checkpoint", "--keep"},
              {several_schemes(),
               {"--output", "FILE", "Write the solution as CSV, or as VTK if FILE ends in .vtk"},
               {"--plot", "FILE",
                "Draw it as .svg, .png or .pdf, with the exact solution or the reference"},
               {"--show", "Q[,Q...]",
                "The quantities to draw, such as surface, u, froude or energy", Count::any},
               {"--minus", "STATE", "Draw the difference from the steady, initial or exact state"},
               {"--x-range", "LOW,HIGH", "Zoom in"},
               {"--y-range", "LOW,HIGH", "The same for the values, or in 2D for y"},
               {"--reference", "FILE", "A reference to draw, or 'none'"},
               {"--snapshots", "T[,T...]", "Write numbered files at these times too", Count::any},
               {"--frames", "N", "The same at the start and after each of N equal intervals"},
               {"--gauge", "X[,Y]", "Record the state there after every step; may be repeated",
                Count::any},
               {"--animation", "FILE", "Draw the snapshots, or else 50 frames, as a .gif"}}),
          run};
}

}  // namespace weir::detail
