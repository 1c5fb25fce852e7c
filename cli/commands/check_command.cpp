// The command that judges another solver.
#include <unistd.h>

#include <iostream>

#include "cli/arguments/common_options.hpp"
#include "cli/arguments/output_options.hpp"
#include "references/exact/lost_features.hpp"
#include "reports/pages/check_page.hpp"
#include "reports/results/checked_files.hpp"
#include "reports/results/solution_files.hpp"
#include "reports/results/studies.hpp"
#include "support/text/text.hpp"
#include "verification/external/user_command.hpp"
#include "verification/run/known_solution.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

Names read_items(const Arguments& arguments, const std::string& name,
                 const std::string& fallback = "") {
  const std::string text = arguments.text(name, fallback);
  Names items;
  for (const std::string_view item : split(text, ',')) items.emplace_back(trim(item));
  return text.empty() ? Names{} : items;
}

bool ask_sampling(const std::string& file) {
  tell("Does " + file + " hold point values or cell averages? [point/average] ");
  std::string answer;
  std::getline(std::cin, answer);
  return means_averages(std::string(trim(answer)));
}

ReadingKeys read_keys(const Arguments& arguments) {
  ReadingKeys keys{read_items(arguments, "--columns")};
  if (arguments.has("--decimal"))
    keys.decimal = ".,"[index_of("decimal mark", arguments.text("--decimal"), {".", ","})];
  keys.has_usual_gaps = arguments.text("--nodata") != "none";
  if (arguments.has("--nodata") && keys.has_usual_gaps)
    keys.nodata = read_numbers("--nodata", arguments.text("--nodata")).back();
  return keys;
}

ExternalSpec read_spec(const Arguments& arguments) {
  ExternalSpec spec{read_case(arguments),
                    ReadingSpec{read_keys(arguments), arguments.text("--time")}};
  spec.reading.frame =
      arguments.text("--frame") == "last" ? -1 : read_count(arguments, "--frame", 0, 1'000'000);
  const Names precisions = read_items(arguments, "--precision");
  if (precisions.size() == 1) spec.reading.precision = precision_named(precisions[0]);
  if (arguments.has("--sampling")) spec.averages = means_averages(arguments.text("--sampling"));
  if (::isatty(STDIN_FILENO) != 0 && ::isatty(STDERR_FILENO) != 0) spec.ask = ask_sampling;
  spec.expected_order = read_positive(arguments, "--expect-order");
  spec.reference = arguments.text("--reference");
  return spec;
}

std::vector<std::vector<UserSolution>> read_results(const Arguments& arguments,
                                                    const ExternalSpec& spec) {
  const Case& test_case = *spec.test_case;
  if (arguments.has("FILE") == arguments.has("--command"))
    throw InputError("give the result files or --command, but not both");
  if (arguments.has("FILE")) {
    if (arguments.has("--cells"))
      throw InputError("--cells goes with --command; a file shows its own grid");
    std::vector<UserSolution> files;
    for (const std::string& file : arguments.all("FILE"))
      files.push_back(read_user_solution(file, test_case, spec.reading));
    return {files};
  }
  const bool takes_one =
      test_case.is_equilibrium() && !spec.expected_order && !arguments.has("--cells");
  CommandSpec command{arguments.text("--command"),
                      takes_one ? std::vector{chosen_grid(test_case, "")}
                                : chosen_grids(test_case, arguments.text("--cells")),
                      {},
                      read_positive(arguments, "--time-limit").value_or(600)};
  for (const std::string& name : read_items(arguments, "--precision", "double,single"))
    command.precisions.push_back(precision_named(name));
  command.write_input = [&](const GridSize& cells, Precision precision, const Path& path) {
    if (!spec.averages) throw InputError("{input} needs --sampling point or --sampling average");
    write_solution(*known_solution({spec.test_case, {"", cells, precision}}, KnownState::initial,
                                   *spec.averages),
                   path);
  };
  return run_solver(command, test_case, spec.reading);
}

Verdict check(const Arguments& arguments) {
  const VerdictPrinter show(arguments);
  const ExternalSpec spec = read_spec(arguments);
  std::optional<ReportFolder> folder = optional_folder(arguments, contents_of_check_page());
  Scheduler scheduler(scheduler_options(arguments));
  const ExternalCheck result = check_results(scheduler, spec, read_results(arguments, spec));
  Presentation shown = present(result);
  if (folder)
    shown.document.paragraph("The page is at " + code(write_check_page(*folder, result).string()));
  return show(shown, "check", result.case_name, result.verdict);
}

}  // namespace

std::vector<Command> check_commands() {
  return {{"check", "Judge your own solver, from its files or by running it",
           "weir check smooth-periodic out100.csv out200.csv --sampling average --expect-order 2",
           parameters(
               {"CASE", "--time", "--define", "--threads"},
               {{"FILE", "", "Results on one or more grids", Parameter::Count::any},
                {"--columns", "NAMES", "What the columns hold, such as i,x,h,hu; - skips one"},
                {"--decimal", "MARK", "A point or a comma, where a file leaves open what 1,250 is"},
                {"--nodata", "VALUE", "What marks a gap, or none if values such as -999 are real"},
                {"--sampling", "S", "point or average, where the layout does not show it"},
                {"--expect-order", "P", "Fail unless the L1 order reaches this, within 0.3"},
                {"--frame", "N", "Of a file with several times: its number, or last"},
                {"--precision", "P,...",
                 "That of the solver, or those to run it in; double,single by default"},
                {"--reference", "FILE",
                 "A file, 'built-in' to ignore the cache, or 'none' for Richardson's estimate"},
                {"--command", "LINE",
                 "Run this, with {cells}, {output}, {input}, {precision} and {time} filled in"},
                {"--cells", "N,N,...", "The grids for --command; the case's own by default"},
                {"--time-limit", "SECONDS", "For each run of --command; 600 by default"},
                {"--output", "DIR", "Write a report page there"},
                replace_flag()}),
           check}};
}

}  // namespace weir::detail
