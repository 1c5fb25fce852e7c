// `weir run`, with its files and pictures.
#include <algorithm>

#include "cli/arguments/common_options.hpp"
#include "cli/arguments/output_options.hpp"
#include "reports/results/rivals.hpp"
#include "reports/results/run_outputs.hpp"
#include "reports/results/studies.hpp"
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

Verdict run(const Arguments& arguments) {
  const Printer show(arguments);
  require_with(arguments, {"--show", "--minus", "--x-range", "--y-range"},
               {"--plot", "--animation"});
  require_with(arguments, {"--reference"}, {"--plot"});
  require_with(arguments, {"--snapshots", "--frames"}, {"--output", "--animation", "--gauge"});
  require_with(arguments, {"--gauge"}, {"--output", "--plot"});
  std::vector<RunSpec> specs = read_runs(arguments);
  Recording plan;  // the same for each scheme, but one may refuse it
  for (const RunSpec& spec : specs) plan = read_recording(arguments, spec);
  // An animation alone does not ask for its frames as files.
  const bool writes_snapshots = arguments.has("--snapshots") || arguments.has("--frames");
  RunOutputs outputs({arguments.text("--output"), writes_snapshots, arguments.text("--plot"),
                      arguments.text("--animation"), read_view(arguments, *specs[0].test_case),
                      arguments.text("--reference")},
                     specs, plan);

  Scheduler scheduler(scheduler_options(arguments));
  std::vector<Run> results;
  for (std::size_t k = 0; k < specs.size(); ++k) {
    specs[k].recording = outputs.recording_of(k, specs[k].settings.scheme);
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
