// `weir run`, with its files and pictures.
#include <algorithm>
#include <deque>

#include "cli/arguments/common_options.hpp"
#include "reports/plots/gnuplot.hpp"
#include "reports/results/rivals.hpp"
#include "reports/results/run_files.hpp"
#include "reports/results/studies.hpp"
#include "support/text/text.hpp"
#include "verification/manuscript/animation.hpp"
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
std::deque<RunFiles> files_for(const std::vector<RunSpec>& specs, const Path& output) {
  std::deque<RunFiles> files;
  Names parts;
  for (std::size_t k = 0; k < specs.size() && !output.empty(); ++k) {
    std::string part = slug_of(specs[k].settings.scheme);
    while (part.empty() || contains(parts, part)) part += std::to_string(k + 1);
    files.emplace_back(specs.size() == 1 ? output : with_part(output, parts.emplace_back(part)));
  }
  return files;
}

bool run(const Arguments& arguments) {
  const Printer show(arguments);
  require_with(arguments, {"--show", "--minus", "--x-range", "--y-range"},
               {"--plot", "--animation"});
  require_with(arguments, {"--reference"}, {"--plot"});
  require_with(arguments, {"--snapshots", "--frames"}, {"--output", "--animation", "--gauge"});
  require_with(arguments, {"--gauge"}, {"--output", "--plot"});
  std::vector<RunSpec> specs = read_runs(arguments);
  const View view = read_view(arguments, *specs[0].test_case);
  const Path plot = arguments.text("--plot");
  const Path film = arguments.text("--animation");
  std::deque<RunFiles> files = files_for(specs, arguments.text("--output"));
  if (!plot.empty()) require_drawable(plot);
  const auto reference =
      plot.empty() ? std::nullopt : reference_to_show(specs[0], arguments.text("--reference"));
  std::vector<Recording> recordings;
  for (const RunSpec& spec : specs) recordings.push_back(read_recording(arguments, spec));
  std::optional<Animation> animation;
  if (!film.empty()) {
    index_of("type of animation", lower_case(film.extension().string()), {".gif"});
    require_writable(film);
    animation.emplace(specs, view, recordings[0].times.size());
  }
  for (std::size_t k = 0; k < specs.size(); ++k) {
    Recording& recording = recordings[k];
    recording.on_snapshot = [&, k](const Solution& snapshot) {
      // An animation alone does not ask for its frames as files.
      if (!files.empty() && (arguments.has("--snapshots") || arguments.has("--frames")))
        files[k].add_snapshot(snapshot);
      if (animation) animation->add(specs[k].settings.scheme, snapshot);
    };
    if (!recording.times.empty() || !recording.gauges.empty())
      specs[k].recording = std::make_shared<Recording>(recording);
  }

  Scheduler scheduler(scheduler_options(arguments));
  const std::vector<RunSummary> runs = summarise_runs(scheduler, specs);
  for (std::size_t k = 0; k < files.size(); ++k) files[k].finish(runs[k].result);
  if (runs.size() > 1 || runs[0].result.solution)
    show(runs.size() > 1 ? present_rivals(runs) : present(runs[0]));
  if (!plot.empty()) {
    if (const std::optional<Figure> figure = overlay(runs, view, reference))
      require_drawn(draw(*figure, plot), plot);
    if (!runs[0].result.gauges.empty())
      require_drawn(draw(gauge_figure(runs, view), with_part(plot, "gauges")), plot);
  }
  if (const auto frames = animation ? animation->frames() : std::vector<Figure>{}; !frames.empty())
    require_drawn(draw_alone(frames, film), film);
  for (const RunSummary& one : runs) {
    if (!one.result.solution) throw Breakdown(one.result.failure);
  }
  return true;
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
