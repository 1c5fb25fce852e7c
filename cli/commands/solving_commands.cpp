// The commands that list things or make one solution.
#include "cli/arguments/common_options.hpp"
#include "cli/arguments/output_options.hpp"
#include "references/forcing/printed_forcing.hpp"
#include "reports/results/catalogue.hpp"
#include "reports/results/solution_files.hpp"
#include "reports/results/studies.hpp"
#include "support/text/text.hpp"
#include "verification/measure/exact_validity.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

Verdict list(const Arguments& arguments) {
  const Printer show(arguments);
  show(present_catalogue(arguments.text("WHAT")));
  return kNothingToJudge;
}

Verdict write_known(const Arguments& arguments, KnownState which) {
  const bool averages = means_averages(arguments.text("--sampling", "point"));
  const Path output = arguments.text("--output", "/dev/stdout");
  reserve_output(output);
  const SolutionPtr solution =
      true_solution(read_run(arguments, Naming::optional), which, averages);
  write_solution(*solution, output);
  return kNothingToJudge;
}

// For a command whose output is a file's content, and has no format to choose.
std::vector<Parameter> without_format(std::vector<Parameter> all) {
  all.resize(all.size() - 2);
  return all;
}

Command known_command(const std::string& name, const std::string& summary, KnownState which,
                      const Names& shared) {
  const std::vector<Parameter> all = without_format(parameters(
      shared,
      {{"--sampling", "S", "point (the default) or average"},
       {"--output", "FILE", "CSV, or VTK if FILE ends in .vtk; standard output by default"}}));
  return {name, summary,
          "weir " + name + " stoker --cells 200 --sampling average --output stoker.csv", all,
          [which](const Arguments& arguments) { return write_known(arguments, which); }};
}

Verdict forcing(const Arguments& arguments) {
  const auto language = static_cast<Language>(
      index_of("language", lower_case(arguments.text("--language")), language_names()));
  const std::string source = printed_forcing(*read_case(arguments), language);
  write_whole(arguments.text("--output", "/dev/stdout"), source);
  return kNothingToJudge;
}

Verdict reference(const Arguments& arguments) {
  const Printer show(arguments);
  const RunSpec spec = read_run(arguments);
  const GridSize stored = parse_cells(arguments.text("--store", name_of(spec.settings.cells)),
                                      spec.test_case->dimensions);
  Scheduler scheduler(scheduler_options(arguments));
  show(present(plan_reference(scheduler, spec, stored, arguments.text("--output"))()));
  return kNothingToJudge;
}

}  // namespace

std::vector<Command> solving_commands() {
  const Names of_a_run{"CASE",  "--scheme", "--cells",   "--precision",  "--time", "--cfl",
                       "--set", "--define", "--threads", "--checkpoint", "--keep"};
  return {{"list", "List the schemes, the cases or the published tables", "weir list schemes",
           parameters({}, {{"WHAT", "", "schemes, cases or tables; all by default"}}), list},
          run_command(),
          known_command("exact", "Write a case's exact solution", KnownState::exact,
                        {"CASE", "--cells", "--precision", "--time", "--define"}),
          known_command("init", "Write a case's initial state and bottom", KnownState::initial,
                        {"CASE", "--cells", "--precision", "--define"}),
          {"forcing", "Print the forcing of a manufactured case as a function",
           "weir forcing manufactured-periodic --language fortran --output forcing.f90",
           without_format(
               parameters({"CASE", "--define"},
                          {{"--language", "L", "c, fortran or python", Parameter::Count::required},
                           {"--output", "FILE", "Standard output by default"}})),
           forcing},
          {"reference", "Make a fine-grid reference, with an estimate of its own error",
           "weir reference smooth-periodic --scheme fd-weno5 --cells 3200 --time 0.05",
           parameters(of_a_run, {{"--store", "N[xM]", "Reduce it to this grid"},
                                 {"--output", "FILE", "Write it here, not to the cache"}}),
           reference}};
}

}  // namespace weir::detail
