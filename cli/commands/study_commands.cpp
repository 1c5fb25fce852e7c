// The commands that give verdicts on the registered schemes.
#include <fmt/core.h>

#include <algorithm>

#include "cli/arguments/common_options.hpp"
#include "reports/pages/report.hpp"
#include "reports/results/checks.hpp"
#include "reports/results/studies.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

bool converge(const Arguments& arguments) {
  const Printer show(arguments);
  const RunSpec run{read_case(arguments), read_settings(arguments), arguments.text("--time")};
  Scheduler scheduler(scheduler_options(arguments));
  const Convergence study = plan_convergence(
      scheduler,
      {run, read_grids(arguments, run.test_case->dimensions), arguments.text("--reference")})();
  show(present(study));
  return study.verdict != Verdict::fail;
}

bool balance(const Arguments& arguments) {
  const Printer show(arguments);
  BalanceSpec spec{read_case(arguments), read_settings(arguments), arguments.text("--time"),
                   arguments.has("--full")};
  if (spec.test_case) spec.settings = read_run(arguments).settings;
  Scheduler scheduler(scheduler_options(arguments));
  const std::vector<BalanceRow> rows = gather(plan_balances(scheduler, spec));
  show(present(rows));
  return std::ranges::all_of(rows, &BalanceRow::passes);
}

bool verify(const Arguments& arguments) {
  const Printer show(arguments);
  Scheduler scheduler(scheduler_options(arguments));
  const Names only = arguments.all("--only");
  const bool has_case = arguments.has("--case");
  const bool stops = arguments.has("--first-failure");
  if ((has_case || stops) && !arguments.has("--scheme"))
    throw InputError(std::string(has_case ? "--case" : "--first-failure") + " needs a --scheme");
  if (stops && (has_case || !only.empty()))
    throw InputError("--first-failure cannot go with --case or --only");
  if (!has_case) read_case(arguments);  // which refuses the flags that need one
  const Verification result =
      has_case ? verify_case(scheduler, read_run(arguments), only)
      : stops
          ? verify_until_failure(scheduler, read_settings(arguments), arguments.has("--full"))
          : plan_verification(scheduler, read_settings(arguments), arguments.has("--full"), only)();
  show(present(result));
  return result.passes();
}

bool reproduce(const Arguments& arguments) {
  const Printer show(arguments);
  Scheduler scheduler(scheduler_options(arguments));
  const auto results =
      gather(plan_tables(scheduler, arguments.all("TABLE"), arguments.has("--full")));
  show(present(results));
  return std::ranges::none_of(
      results, [](const TableResult& table) { return table.count(EntryVerdict::differs) > 0; });
}

bool report(const Arguments& arguments) {
  const Printer show(arguments);
  const Names only = arguments.all("--only");
  Names pages = paper_ids();
  pages.insert(pages.end(), {"verify", "cost"});
  for (const std::string& page : only) index_of("page", page, pages);
  const auto wants = [&](const char* page) { return only.empty() || contains(only, page); };
  ReportFolder folder(arguments.text("--output", "report"));
  Scheduler scheduler(scheduler_options(arguments));
  Report results{arguments.has("--full"), current_provenance()};
  const auto papers = plan_papers(scheduler, only, results.full);
  if (wants("verify")) results.verification = plan_verification(scheduler, {}, results.full)();
  results.papers = gather(papers);
  if (wants("cost")) {
    fmt::print(stderr, "weir: timing the schemes, for a minute or two; keep the machine quiet\n");
    results.cost = measure_costs();
  }
  show(write_report(folder, results));
  return results.passes();
}

}  // namespace

std::vector<Command> study_commands() {
  using Count = Parameter::Count;
  const Parameter full{"--full", "",
                       "Run everything at the papers' own sizes, times and precisions"};
  return {
      {"converge", "Measure errors and orders over a sequence of grids",
       "weir converge smooth-periodic --scheme fd-weno5-still --cells 200,400,800",
       parameters(
           {"CASE", "--scheme", "--precision", "--time", "--cfl", "--set", "--define", "--threads"},
           {{"--cells", "N,N,...", "The grids; the case's own by default"},
            {"--reference", "FILE",
             "A file, 'built-in' to ignore the cache, or 'none' for Richardson's estimate"}}),
       converge},
      {"balance", "Measure the drift from a steady state in three precisions",
       "weir balance lake-step --scheme fd-weno5-still",
       parameters({"--cells", "--time", "--cfl", "--set", "--define", "--threads"},
                  {{"CASE", "", "A steady case; every built-in one by default"},
                   {"--scheme", "NAME", "A scheme; every one that fits by default"},
                   {"--full", "", "Run to the end time in quad and in 2D too"}}),
       balance},
      {"verify", "Check every claim of every scheme, and that the checks catch faults",
       "weir verify --scheme central-upwind-still",
       parameters({"--set", "--cells", "--define", "--threads"},
                  {{"--scheme", "NAME", "Only this scheme, and no seeded faults"},
                   {"--case", "CASE",
                    "Make every check that applies to this case, in place of the usual ones"},
                   {"--only", "CHECK-OR-CASE",
                    "Only this check, this case, or one such as mass/probe-slosh; may be repeated",
                    Count::any},
                   {"--first-failure", "", "Make the cheapest checks first, and stop at a failure"},
                   {"--full", "", "More steady states, longer runs in quad, and more in 2D"}}),
       verify},
      {"reproduce", "Compare with the papers' tables", "weir reproduce xs05-3 --format latex",
       parameters(
           {"--threads"},
           {{"TABLE", "", "Tables or papers (see 'weir list tables'); all by default", Count::any},
            full}),
       reproduce},
      {"report", "Write the report as Markdown, with figures and data",
       "weir report --only xs05 --output report",
       parameters({"--threads"}, {full,
                                  {"--output", "DIR", "The folder; 'report' by default"},
                                  {"--only", "PAGE",
                                   "A paper's id, verify or cost; may be repeated", Count::any}}),
       report}};
}

}  // namespace weir::detail
