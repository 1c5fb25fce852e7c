#include "reports/pages/cost_page.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/published/paper_file.hpp"
#include "reports/plots/plots.hpp"
#include "reports/results/speed.hpp"
#include "solvers/driver/registry.hpp"

namespace weir::detail {
namespace {

Table costs_table(const CostStudy& study) {
  Table table{{"Scheme", "Single", "Double", "Double-double", "Quad", "Double, subcritical bump",
               "Double, 2D"}};
  for (const SchemeCost& cost : study.costs) {
    table.rows.push_back({code(cost.scheme), fixed(cost.smooth[0], 1), fixed(cost.smooth[1], 1),
                          fixed(cost.smooth[2], 0), fixed(cost.smooth[3], 0), fixed(cost.bump, 1),
                          cost.in_2d ? fixed(cost.in_2d, 1) : Text()});
  }
  return table;
}

// Each scheme over those of its family that preserve less.
Table prices_table(const CostStudy& study) {
  Table table{{"Scheme", "Over", "Smooth test", "Subcritical bump", "2D", "Published"}};
  for (const SchemeCost& cost : study.costs) {
    for (const SchemeCost& other : study.costs) {
      const Claims& own = claims_of(cost.scheme);
      const Claims& plainer = claims_of(other.scheme);
      if (own.family.empty() || own.family != plainer.family || own.preserves <= plainer.preserves)
        continue;
      std::string published;
      for (const Paper& paper : papers()) {
        const Options& prices = paper.prices;
        const auto found = prices.find(cost.scheme + " / " + other.scheme);
        if (found != prices.end()) published = found->second;
      }
      table.rows.push_back({code(cost.scheme), code(other.scheme),
                            fixed(cost.smooth[1] / other.smooth[1]), fixed(cost.bump / other.bump),
                            cost.in_2d && other.in_2d ? fixed(*cost.in_2d / *other.in_2d) : Text(),
                            published});
    }
  }
  return table;
}

Document describe_peak(const PeakStudy& study) {
  const Peak& peak = study.peak;
  Table table{{"Scheme", "Sums", "Products", "Comparisons", "Divisions", "Roots", "Nanoseconds",
               "% of peak", "Divider busy, %"}};
  for (const KernelWork& kernel : study.kernels) {
    const OperationCounts& counts = kernel.counts;
    table.rows.push_back({code(kernel.scheme), fixed(counts.sums, 0), fixed(counts.products, 0),
                          fixed(counts.comparisons, 0), fixed(counts.divisions, 1),
                          fixed(counts.square_roots, 1), fixed(kernel.cost, 1),
                          fixed(100 * kernel.share_of(peak), 0),
                          fixed(100 * kernel.divider_share(peak), 0)});
  }
  Document page;
  page.heading(2, "How far from the limit");
  page.paragraph(
      fmt::format("This core does at most {:.1f} operations in a nanosecond, on vectors of doubles "
                  "with as many sums as products and none fused. "
                  "A division takes as long as {:.0f} of them and a square root as {:.0f}, in a "
                  "unit of their own.",
                  1 / peak.sum_or_product, peak.division / peak.sum_or_product,
                  peak.square_root / peak.sum_or_product));
  page.paragraph(
      "The table has each kernel's operations and time for one cell of the smooth test, without "
      "boundaries or time stepping. "
      "A number type counts them. It leaves out loads, stores, selections and changes of sign, and "
      "what a compiler would: "
      "constants, and results that are repeated or unused. Every operation counts as one towards "
      "the share of the peak.");
  page.table(table);
  return page;
}

Figure work_precision_figure(const WorkPrecision& comparison) {
  Panel panel{.title = load_case(comparison.case_name)->title,
              .x_label = "CPU seconds",
              .y_label = "L1 error of h",
              .log_x = true,
              .log_y = true};
  for (const WorkCurve& curve : comparison.curves)
    panel.series.push_back(scheme_curve(curve.scheme, curve.seconds, curve.errors));
  return {"work-" + comparison.case_name,
          "Error against time on " + comparison.case_name + ", on 50, 100, 200 and more cells.",
          1,
          {panel}};
}

Table soonest_table(const CostStudy& study) {
  Table table{{"Case", "L1 error of h", "Soonest", "Milliseconds", "Next", "Milliseconds"}};
  for (const WorkPrecision& comparison : study.work_precision) {
    for (const double goal : comparison.goals) {
      std::vector<std::pair<double, std::string>> reached;
      for (const WorkCurve& curve : comparison.curves) {
        if (const auto seconds = curve.seconds_to_reach(goal))
          reached.emplace_back(*seconds, curve.scheme);
      }
      std::ranges::sort(reached);
      Row& row = table.rows.emplace_back(Row{code(comparison.case_name), rounded(goal, 1)});
      if (reached.empty()) row.emplace_back("none of these runs");
      for (std::size_t k = 0; k < std::min<std::size_t>(reached.size(), 2); ++k) {
        row.insert(row.end(), {code(reached[k].second), rounded(1000 * reached[k].first)});
      }
    }
  }
  return table;
}

}  // namespace

void write_cost_page(ReportFolder& folder, const CostStudy& study) {
  Document page;
  page.heading(1, "What moving water costs");
  page.paragraph("Back to the " + link("index", "index.md") + ". To make these results:");
  page.command("weir report --only cost");
  page.heading(2, "Nanoseconds for each cell and stage");
  page.paragraph(
      "On one thread, with whole time steps. The smooth test has 1600 cells (200 beyond double, "
      "and "
      "100x100 in 2D), and the bump 200. Each cost is the least over rounds that visit all in "
      "turn.");
  page.table(costs_table(study));
  page.heading(2, "The price of balance");
  page.paragraph("Ratios of the costs above, in double.");
  page.table(prices_table(study));
  page.append(present_speed(study.ratios).document);
  page.append(describe_peak(study.against_peak));
  page.heading(2, "Work against precision");
  page.paragraph(
      "From 200 cells on, the CFL number shrinks as each scheme's order needs. On the ripple, the "
      "error is that of the departure from the scheme's own steady state, against aweno5-moving "
      "on 6400 cells. The ripple crosses the corners of the bump, which can hold a scheme to "
      "second order, so a smooth bottom may have another winner.");
  for (const WorkPrecision& comparison : study.work_precision)
    folder.add_figure(page, work_precision_figure(comparison));
  page.heading(2, "Which scheme reaches this error soonest?");
  page.paragraph("Times are read off the curves above, between the two nearest grids.");
  page.table(soonest_table(study));
  folder.add_page("cost", page);
}

}  // namespace weir::detail
