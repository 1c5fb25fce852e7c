// The commands that give verdicts on the registered schemes.
#include <fmt/format.h>

#include <algorithm>

#include "cli/arguments/common_options.hpp"
#include "cli/arguments/output_options.hpp"
#include "reports/pages/manuscript_pages.hpp"
#include "reports/pages/report.hpp"
#include "reports/pages/solver_report.hpp"
#include "reports/pages/verify_pages.hpp"
#include "reports/results/checks.hpp"
#include "reports/results/pinned_table.hpp"
#include "reports/results/studies.hpp"
#include "reports/results/test_cases.hpp"
#include "solvers/driver/registry.hpp"
#include "support/files/output_file.hpp"
#include "support/text/warnings.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

Verdict balance(const Arguments& arguments) {
  const VerdictPrinter show(arguments);
  const Path table = arguments.text("--table");
  if (!table.empty()) reserve_output(table);
  Scheduler scheduler(scheduler_options(arguments));
  Names left_out;
  std::vector<Plan<BalanceRow>> plans;
  for (const RunSpec& run : read_runs(arguments, Naming::optional))
    std::ranges::copy(
        plan_balances(scheduler, {run.test_case, run.settings, run.time, arguments.has("--full")},
                      left_out),
        std::back_inserter(plans));
  const std::vector<BalanceRow> rows = gather(plans);
  if (!left_out.empty())
    warn("these states are left out, since the solver takes no boundary that keeps them: " +
         join(left_out));
  Presentation result = present(rows);
  if (std::ranges::none_of(rows, &BalanceRow::claimed))
    result.document.paragraph("No scheme claims any of these states, so there is no verdict.");
  const Verdict verdict = show(result, test_cases(rows), verdict_on(rows));
  if (!table.empty()) write_whole(table, pinned_table(rows, table));
  return verdict;
}

Verdict verify(const Arguments& arguments) {
  const VerdictPrinter show(arguments);
  Scheduler scheduler(scheduler_options(arguments));
  const Names only = arguments.all("--only");
  const bool has_case = arguments.has("--case");
  const bool stops = arguments.has("--first-failure");
  if ((has_case || stops) && !arguments.has("--scheme") && !arguments.has("--solver"))
    throw InputError(std::string(has_case ? "--case" : "--first-failure") +
                     " needs a --scheme or a --solver");
  if (stops && (has_case || !only.empty()))
    throw InputError("--first-failure cannot go with --case or --only");
  if (!has_case) read_case(arguments);  // which refuses the flags that need one
  std::optional<ReportFolder> folder = optional_folder(arguments, contents_of_failures());
  const bool full = arguments.has("--full");
  Verification result =
      has_case ? verify_case(scheduler, read_run(arguments), only)
      : stops
          ? verify_until_failure(scheduler, read_settings(arguments), full)
          : plan_verification(scheduler, read_settings(arguments, Naming::optional), full, only)();
  const Path page = folder ? write_failures_page(*folder, result) : Path();
  if (folder) folder->commit();
  Presentation shown = present(result);
  if (folder)
    shown.document.paragraph("The failures and their plots are at " + code(page.string()));
  return show(shown, test_cases(result), result.verdict());
}

Verdict reproduce(const Arguments& arguments) {
  const VerdictPrinter show(arguments);
  Scheduler scheduler(scheduler_options(arguments));
  const auto results =
      gather(plan_tables(scheduler, arguments.all("TABLE"), arguments.has("--full")));
  return show(present(results), test_cases(results), verdict_on(results));
}

Verdict report_on_one(const Arguments& arguments) {
  const VerdictPrinter show(arguments);
  if (arguments.has("--only"))
    throw InputError("--only picks pages of the whole report, and cannot go with one solver");
  const RunSettings settings = read_settings(arguments);
  const bool full = arguments.has("--full");
  ReportFolder folder(read_report_place(arguments, "report"), contents_of_solver_report());
  Scheduler scheduler(scheduler_options(arguments));
  const auto own = plan_verification(scheduler, settings, full);
  const auto beside = plan_comparison(scheduler, settings.scheme);
  SolverReport results{command_words(full ? Names{"report", "--full"} : Names{"report"}, settings),
                       current_provenance(), own(), beside()};
  if (claims_of(settings.scheme).positive) results.shores = plan_shores(scheduler, settings)();
  return show(write_report(folder, results), test_cases(results.own), results.own.verdict());
}

Verdict report_from_file(const Arguments& arguments) {
  const VerdictPrinter show(arguments);
  for (const std::string flag :
       {"--scheme", "--solver", "--set", "--time-limit", "--only", "--full"}) {
    if (arguments.has(flag))
      throw InputError(flag + " cannot go with a report's file, which says what to run");
  }
  const Path path = arguments.text("FILE");
  const Manuscript manuscript = parse_manuscript(read_text(path, kLargestManuscript), path);
  ReportPlace place = read_report_place(arguments, "report");
  place.draws_pdf = true;
  ReportFolder folder(place, contents_of(manuscript));
  Scheduler together(scheduler_options(arguments));
  const std::vector<SectionResult> results = run_sections(manuscript, together);
  const Presentation summary = write_manuscript(folder, manuscript, results);
  return show(summary, summary.tests,
              only_draws(results) ? kNothingToJudge : judgement_on(results).verdict());
}

Verdict report(const Arguments& arguments) {
  if (arguments.has("FILE")) return report_from_file(arguments);
  for (const char* flag : {"--scheme", "--solver", "--set", "--time-limit"}) {
    if (arguments.has(flag)) return report_on_one(arguments);
  }
  const VerdictPrinter show(arguments);
  const Names only = arguments.all("--only");
  const auto wants = [&](const char* page) { return only.empty() || contains(only, page); };
  ReportFolder folder(read_report_place(arguments, "report"), contents_of_report(only));
  Scheduler scheduler(scheduler_options(arguments));
  Report results{arguments.has("--full"), current_provenance()};
  const Care care = results.full ? Care::thorough : Care::brief;
  // All is asked for before anything runs, so that the estimate of the time left covers it.
  const auto papers = plan_papers(scheduler, only, results.full);
  const auto verification =
      wants("verify") ? plan_verification(scheduler, {}, results.full) : nullptr;
  const auto digits = wants("digits") ? plan_many_digits(scheduler) : nullptr;
  const auto shores = wants("shores") ? plan_shores(scheduler) : nullptr;
  scheduler.expect_afterwards((wants("cost") ? seconds_for_costs(care) : 0) +
                              (verification ? kSecondsToJudge : 0));
  if (verification) results.verification = verification();
  if (digits) results.digits = digits();
  if (shores) results.shores = shores();
  results.papers = gather(papers);
  if (wants("cost")) {
    tell(fmt::format("weir: timing the schemes, about {:.0f} s left; keep the machine quiet\n",
                     seconds_for_costs(care)));
    results.cost = measure_costs(care);
  }
  const Presentation summary = write_report(folder, results);
  TestCases tests = test_cases(results.tables());
  if (results.verification)
    std::ranges::copy(test_cases(*results.verification), std::back_inserter(tests));
  tests.push_back(test_case("report", "verdict", results.verdict(), summary.document));
  const bool only_measures = results.papers.empty() && !results.verification;
  return show(summary, tests, only_measures ? kNothingToJudge : results.verdict());
}

}  // namespace

std::vector<Command> study_commands() {
  using Count = Parameter::Count;
  const Parameter full{"--full", "",
                       "Run everything at the papers' own sizes, times and precisions"};
  return {
      converge_command(),
      {"balance", "Measure the drift from a steady state in each precision",
       "weir balance lake-step --scheme fd-weno5-still",
       parameters({"--cells", "--time", "--cfl", "--set", "--define", "--threads"},
                  {{"CASE", "", "A steady case; every built-in one by default"},
                   {"--scheme", "S[,S...]", "Schemes; every one that fits by default", Count::any},
                   {"--table", "FILE", "Write the results as a table for 'weir reproduce'"},
                   {"--full", "", "Run to the end time in 2D too"}}),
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
                   {"--output", "DIR", "Write a page there with a plot of each failure"},
                   replace_flag(),
                   {"--first-failure", "", "Make the cheapest checks first, and stop at a failure"},
                   {"--full", "", "More steady states, longer runs in quad, and more in 2D"}}),
       verify},
      {"reproduce", "Compare with the papers' tables, or with your own",
       "weir reproduce xs05-3 --format latex",
       parameters({"--threads"}, {{"TABLE", "",
                                   "Tables or papers (see 'weir list tables'), or your own table's "
                                   "file; all built-in ones by default",
                                   Count::any},
                                  full}),
       reproduce},
      {"report", "Write the report as Markdown, with figures and data",
       "weir report --only xs05 --output report",
       parameters(
           {"--set", "--threads"},
           {{"FILE", "", "Your own list of studies and figures, in place of the usual report"},
            full,
            {"--pdf", "", "Draw each figure as PDF too"},
            {"--scheme", "NAME", "Report on this scheme alone, with the built-in ones beside it"},
            {"--output", "DIR", "The folder; 'report' by default"},
            replace_flag(),
            {"--only", "PAGE", "A paper's id, verify, digits, shores or cost; may be repeated",
             Count::any}}),
       report}};
}

}  // namespace weir::detail
