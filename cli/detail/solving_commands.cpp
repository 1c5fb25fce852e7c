// The commands that list things or make one solution.
#include "cli/detail/shared.hpp"
#include "reports/detail/catalogue.hpp"
#include "reports/detail/gnuplot.hpp"
#include "reports/detail/solution_files.hpp"
#include "reports/detail/studies.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

bool list(const Arguments& arguments) {
  const Printer show(arguments);
  show(present_catalogue(arguments.text("WHAT")));
  return true;
}

bool run(const Arguments& arguments) {
  const Printer show(arguments);
  const RunSpec spec = read_run(arguments);
  const Path output = arguments.text("--output");
  const Path plot = arguments.text("--plot");
  if (!output.empty()) require_writable(output);
  if (!plot.empty()) require_drawable(plot);
  Runner runner(runner_settings(arguments));
  const RunSummary summary = summarise_run(runner, spec);
  const Solution& solution = *summary.result.solution;
  if (!output.empty()) write_solution(solution, output);
  show(present(summary));
  if (plot.empty()) return true;
  const std::string trouble =
      draw(overview(solution, spec.source->title, spec.recipe.scheme), plot);
  if (!trouble.empty()) throw InputError("cannot draw " + plot.string() + ": " + trouble);
  return true;
}

bool reference(const Arguments& arguments) {
  const Printer show(arguments);
  const RunSpec spec = read_run(arguments);
  const Cells stored =
      parse_cells(arguments.text("--store", name_of(spec.recipe.cells)), spec.source->dimensions);
  Runner runner(runner_settings(arguments));
  show(present(plan_reference(runner, spec, stored, arguments.text("--output"))()));
  return true;
}

}  // namespace

std::vector<Command> solving_commands() {
  const Names of_a_run{"CASE",  "--scheme", "--cells",   "--precision",  "--time", "--cfl",
                       "--set", "--define", "--threads", "--checkpoint", "--keep"};
  return {{"list", "List the schemes, the cases or the published tables", "weir list schemes",
           parameters({}, {{"WHAT", "", "schemes, cases or tables; all by default"}}), list},
          {"run", "Solve one case with one scheme",
           "weir run dam-break-bump --scheme fd-weno5-still --cells 500 --output dam.csv --plot "
           "dam.svg",
           parameters(of_a_run, {{"--output", "FILE",
                                  "Write the solution as CSV, or as VTK if FILE ends in .vtk"},
                                 {"--plot", "FILE", "Draw the solution as .svg, .png or .pdf"}}),
           run},
          {"reference", "Make a fine-grid reference, with an estimate of its own error",
           "weir reference smooth-periodic --scheme fd-weno5 --cells 3200 --time 0.05",
           parameters(of_a_run, {{"--store", "N[xM]", "Reduce it to this grid"},
                                 {"--output", "FILE", "Write it here, not to the cache"}}),
           reference}};
}

}  // namespace weir::detail
