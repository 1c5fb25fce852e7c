#include "reports/pages/shores_page.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/document/json_builder.hpp"
#include "reports/pages/verify_pages.hpp"
#include "reports/plots/plots.hpp"
#include "reports/results/findings.hpp"
#include "reports/results/studies.hpp"

namespace weir::detail {
namespace {

Text short_number(double value) {
  return std::isnan(value) ? Text() : number(fmt::format("{:.3g}", value));
}

Presentation lakes_of(const ShoreStudy& study) {
  Table table{{"Case", "Scheme", "Claimed", "Largest drift of h", "In units of ε", "Verdict"}};
  Json rows = Json::array();
  for (const BalanceRow& row : study.lakes) {
    const Drift& drift =
        row.in(Precision::double_) != nullptr ? *row.in(Precision::double_) : row.drifts.back();
    const double depth = drift.norms.empty() ? std::nan("") : drift.norms[0].linf;
    const std::string verdict = balance_verdict(row);
    table.rows.push_back({code(row.case_name), code(row.scheme), row.claimed ? "yes" : "no",
                          short_number(depth), short_number(drift.epsilons), verdict});
    rows.push_back({{"case", row.case_name},
                    {"scheme", row.scheme},
                    {"drift", depth},
                    {"epsilons", drift.epsilons},
                    {"verdict", verdict}});
  }
  Presentation result{{}, json_document({{"rows", rows}})};
  result.document.table(table);
  return result;
}

Presentation shorelines_of(const ShoreStudy& study) {
  Table table{{"Case", "Scheme", "Shoreline: mean error", "Largest error",
               "Thin water: largest velocity", "Largest exact velocity", "Change of mass", "Steps",
               "Breakdown"}};
  Json rows = Json::array();
  for (const auto& [test_case, exact_speed, runs] : study.cases) {
    for (const ShoreRun& run : runs) {
      Row& row = table.rows.emplace_back(Row{code(test_case->name), code(run.scheme)});
      if (!run.failure.empty()) {
        row.resize(table.header.size() - 1);
        row.emplace_back(first_line(run.failure));
        continue;
      }
      double mean = 0;
      double largest = 0;
      for (const double error : run.shoreline_errors) {
        mean += std::abs(error) / static_cast<double>(run.times.size());
        largest = std::max(largest, std::abs(error));
      }
      row.insert(
          row.end(),
          {fixed(mean), fixed(largest), short_number(run.thin_speed), short_number(exact_speed),
           short_number(run.mass_change.value_or(std::nan(""))), fixed(run.steps_ratio)});
      rows.push_back({{"case", test_case->name},
                      {"scheme", run.scheme},
                      {"times", run.times},
                      {"shoreline_errors", run.shoreline_errors},
                      {"thin_speed", run.thin_speed},
                      {"mass_change", or_null(run.mass_change)},
                      {"steps_ratio", run.steps_ratio}});
    }
  }
  Presentation result{{}, json_document({{"rows", rows}})};
  result.document.table(table);
  return result;
}

Figure shoreline_plot(const ShoreStudy& study) {
  Figure figure{"shorelines",
                "The error of the shoreline's position over time. It is positive where the water "
                "runs too far.",
                2};
  for (const ShoreCase& one : study.cases) {
    Panel& panel = figure.panels.emplace_back(
        Panel{fmt::format("{}, {} cells", one.test_case->name, one.test_case->cells[0]), "t",
              "error, in cells"});
    for (const ShoreRun& run : one.runs) {
      if (!run.failure.empty()) continue;
      panel.series.push_back(scheme_curve(run.scheme, run.times, run.shoreline_errors));
      panel.series.back().style = "line";
    }
  }
  return figure;
}

}  // namespace

void write_shores_page(ReportFolder& folder, const ShoreStudy& study, const Names& command) {
  Document page = page_head("Dry land", command);
  page.heading(2, "Lakes with islands");
  page.paragraph(
      "The drift is that in double. The verdict takes in every precision that the scheme has.");
  const Presentation lakes = lakes_of(study);
  page.append(lakes.document);
  folder.add_data(page, "shores-lakes", lakes);
  page.heading(2, "Moving shorelines");
  page.paragraph(
      fmt::format("These are measurements, and get no verdict. Each flow is looked at {} times. "
                  "Its shoreline is the last place at which the water has {} of its greatest "
                  "depth, in the run and in the exact solution alike, and the error is in cells. "
                  "Thin water lies between the scheme's dry threshold and {} of that depth. The "
                  "change of mass is relative, and is given where none can come or go. The steps "
                  "are those taken, over those that the exact solution's fastest wave calls for.",
                  kShoreTimes, kShorelineDepth, kThinDepth));
  const Presentation shorelines = shorelines_of(study);
  page.append(shorelines.document);
  folder.add_data(page, "shores-moving", shorelines);
  folder.add_figure(page, shoreline_plot(study));
  folder.add_page("shores", page);
}

}  // namespace weir::detail
