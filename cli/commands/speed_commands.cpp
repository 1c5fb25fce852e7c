// The commands that measure speed and find regressions.
#include "benchmarks/regression/suite.hpp"
#include "benchmarks/timing/targets.hpp"
#include "cli/arguments/common_options.hpp"
#include "cli/arguments/output_options.hpp"
#include "reports/pages/history_page.hpp"
#include "reports/results/speed.hpp"
#include "support/files/destination.hpp"

namespace weir::detail {
namespace {

constexpr int kMostProcesses = 200;

Verdict record(const Arguments& arguments) {
  const Printer show(arguments);
  const Path history = arguments.text("--history");
  if (!history.empty()) reserve_output(history / "record.json");
  const Record made =
      record_suite(arguments.all("--only"),
                   read_count(arguments, "--processes", kFewestProcesses, kMostProcesses));
  Presentation result = present_speed(made);
  if (!history.empty())
    result.document.paragraph("Recorded as " + code(add_to_history(made, history).string()));
  show(result);
  return kNothingToJudge;
}

Verdict sample(const Arguments& arguments) {
  const Printer show(arguments);
  show(present_speed(sample_suite(arguments.all("--only"), arguments.has("--counted"))));
  return kNothingToJudge;
}

Verdict compare(const Arguments& arguments) {
  const VerdictPrinter show(arguments);
  std::optional<double> least_effect = read_positive(arguments, "--least-effect");
  if (least_effect) *least_effect /= 100;
  const SpeedComparison result =
      compare_speed({{arguments.text("BEFORE"), arguments.text("AFTER")},
                     arguments.all("--only"),
                     read_count(arguments, "--processes", 20, kMostProcesses),
                     arguments.has("--instructions"),
                     least_effect});
  return show(present_speed(result), "bench compare", "speed", result.verdict());
}

Verdict history(const Arguments& arguments) {
  const Printer show(arguments);
  const SpeedHistory found = find_steps(read_history(arguments.text("DIR")));
  ReportFolder folder(read_report_place(arguments, (Path(arguments.text("DIR")) / "page").string()),
                      contents_of_history_page());
  Presentation result = present_speed(found);
  result.document.paragraph("The page is at " + code(write_history_page(folder, found).string()));
  show(result);
  return kNothingToJudge;
}

Verdict ratios(const Arguments& arguments) {
  const Printer show(arguments);
  show(present_speed(measure_ratios(arguments.text("PREFIX"))));
  return kNothingToJudge;
}

Verdict diff(const Arguments& arguments) {
  const VerdictPrinter show(arguments);
  const AccuracyDiff result =
      diff_results(arguments.text("BEFORE"), arguments.text("AFTER"),
                   read_positive(arguments, "--tolerance").value_or(5) / 100);
  return show(present_diff(result), "diff", "accuracy", result.verdict());
}

}  // namespace

std::vector<Command> speed_commands() {
  using Count = Parameter::Count;
  const Parameter only{"--only", "NAME", "Only this scheme or benchmark; may be repeated",
                       Count::any};
  const Parameter after{"AFTER", "", "The same, after the change", Count::required};
  return {
      {"bench", "Time every scheme, and record the result", "weir bench --history timings",
       parameters({}, {{"--history", "DIR", "Add the record to this folder"},
                       only,
                       {"--processes", "N", "10 by default"}}),
       record},
      {"bench compare", "Test whether one build or revision is slower than another",
       "weir bench compare main HEAD",
       parameters({},
                  {{"BEFORE", "", "A program, a build folder, a git revision or a record",
                    Count::required},
                   after,
                   only,
                   {"--instructions", "", "Count instructions with callgrind, which has no noise"},
                   {"--processes", "N", "Of each side: 20 by default, and at least 10"},
                   {"--least-effect", "PERCENT", "4 by default, or 1 for instructions"}}),
       compare},
      {"bench history", "Plot the records, and name the commit of each step",
       "weir bench history timings",
       parameters({}, {{"DIR", "", "A folder of records", Count::required},
                       {"--output", "DIR", "For the page; DIR/page by default"},
                       replace_flag()}),
       history},
      {"bench ratios", "Measure the ratios that have targets", "weir bench ratios price",
       parameters({}, {{"PREFIX", "",
                        "simd, digits, formula, sides, price, gas or plane; all by default"}}),
       ratios},
      {"bench sample", "Time every scheme once, in this process",
       "weir bench sample --only fd-weno5",
       parameters({}, {only, {"--counted", "", "One iteration each, for callgrind"}}), sample},
      {"diff", "Find losses of accuracy between two reports", "weir diff reports/published report",
       parameters({}, {{"BEFORE", "", "A report's folder, or a command's JSON", Count::required},
                       after,
                       {"--tolerance", "PERCENT", "By which an error may grow; 5 by default"}}),
       diff}};
}

}  // namespace weir::detail
