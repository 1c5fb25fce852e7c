// `weir converge`, with its table and pictures.

#include "cli/arguments/common_options.hpp"
#include "cli/arguments/output_options.hpp"
#include "references/exact/lost_features.hpp"
#include "reports/plots/gnuplot.hpp"
#include "reports/plots/plots.hpp"
#include "reports/results/pinned_table.hpp"
#include "reports/results/rivals.hpp"
#include "reports/results/studies.hpp"
#include "support/files/output_file.hpp"
#include "verification/manuscript/rivals.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

void reserve_table(const Arguments& arguments, const CasePtr& test_case, const Path& table) {
  reserve_output(table);
  if (!find_error_reference(test_case, arguments.text("--time"), test_case->cells,
                            arguments.text("--reference")))
    throw InputError(
        "a table needs an exact solution or a reference, which 'weir reference' makes");
}

Verdict converge(const Arguments& arguments) {
  const VerdictPrinter show(arguments);
  const CasePtr test_case = read_case(arguments);
  const Path plot = arguments.text("--plot");
  const Path cost = arguments.text("--cost-plot");
  const Path table = arguments.text("--table");
  for (const Path& picture : {plot, cost}) {
    if (!picture.empty()) reserve_picture(picture);
  }
  const std::vector<GridSize> grids = chosen_grids(*test_case, arguments.text("--cells"));
  if (!table.empty()) reserve_table(arguments, test_case, table);
  SchedulerOptions options = scheduler_options(arguments);
  if (!cost.empty()) options = {1, options.progress};
  Scheduler scheduler(options);
  std::vector<Plan<Convergence>> plans;
  for (const RunSettings& settings : read_rivals(arguments)) {
    const RunSpec run{test_case, settings, arguments.text("--time")};
    plans.push_back(plan_convergence(scheduler, {run, grids, arguments.text("--reference")}));
  }
  const std::vector<Convergence> studies = gather(plans);
  const Presentation result = present_rivals(studies);
  const Verdict verdict =
      show(studies.size() > 1 ? result : present(studies[0]), result.tests, verdict_on(studies));
  if (!plot.empty()) draw(convergence_plot(studies, "orders"), plot);
  if (!cost.empty()) draw(cost_plot(studies, "cost"), cost);
  if (!table.empty()) write_whole(table, pinned_table(studies, table));
  return verdict;
}

}  // namespace

Command converge_command() {
  return {"converge", "Measure errors and orders over a sequence of grids",
          "weir converge smooth-periodic --scheme fd-weno5-still,aweno5 --cells 200,400,800",
          parameters(
              {"CASE", "--precision", "--time", "--cfl", "--set", "--define", "--threads"},
              {several_schemes(),
               {"--cells", "N,N,...", "The grids; the case's own by default"},
               {"--reference", "FILE",
                "A file, 'built-in' to ignore the cache, or 'none' for Richardson's estimate"},
               {"--plot", "FILE", "Draw the errors against the cells, as .svg, .png or .pdf"},
               {"--cost-plot", "FILE", "Draw them against the seconds, and run one grid at a time"},
               {"--table", "FILE", "Write the results as a table for 'weir reproduce'"}}),
          converge};
}

}  // namespace weir::detail
