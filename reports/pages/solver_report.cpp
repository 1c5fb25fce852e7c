#include "reports/pages/solver_report.hpp"

#include <algorithm>

#include "reports/pages/report_parts.hpp"
#include "reports/pages/shores_page.hpp"
#include "reports/pages/verify_pages.hpp"
#include "reports/results/catalogue.hpp"
#include "reports/results/checks.hpp"
#include "reports/results/findings.hpp"
#include "reports/results/speed.hpp"

namespace weir::detail {
namespace {

// On the steady states and the smooth cases that the solver was given.
Table comparison_table(const Verification& all) {
  const Examination& own = all.schemes[0];
  Table table{{"Scheme", "Steady states kept", "Of those tried"}};
  for (const Convergence& study : own.studies)
    table.header.push_back("Order on " + study.case_name);
  for (const Examination& scheme : all.schemes) {
    std::vector<BalanceRow> rows = scheme.balance;
    std::erase_if(rows, [&](const BalanceRow& row) {
      return std::ranges::count(own.balance, row.case_name, &BalanceRow::case_name) == 0;
    });
    const auto is_kept = [](const BalanceRow& row) { return row.balanced && row.doubt.empty(); };
    Row& line = table.rows.emplace_back(Row{
        code(scheme.scheme), whole(std::ranges::count_if(rows, is_kept)), whole(std::ssize(rows))});
    for (const Convergence& study : own.studies) {
      const auto same = std::ranges::find(scheme.studies, study.case_name, &Convergence::case_name);
      line.push_back(same == scheme.studies.end() ? Text() : fixed(same->order));
    }
  }
  return table;
}

}  // namespace

ReportContents contents_of_solver_report() {
  ReportContents contents{.pages = {"index"}, .others = {"report.json"}};
  contents += contents_of_examination();
  return contents += contents_of_part("shores");
}

Presentation write_report(ReportFolder& folder, SolverReport report) {
  const std::string name = report.own.schemes[0].scheme;
  write_failures_page(folder, report.own);
  write_checks_page(folder, report.own, report.command);
  Verification all = report.own;
  all.schemes.insert(all.schemes.end(), report.beside.begin(), report.beside.end());
  write_balance_page(folder, all, report.command);
  write_orders_page(folder, all, report.command);
  if (report.shores) write_shores_page(folder, *report.shores, report.command);
  Presentation summary{{}, to_json(report.own)};
  folder.add_file("report.json", summary.json);
  summary.document.paragraph("Verdict: " + strong(name_of(report.own.verdict())) + ": " +
                             tally(report.own) + ".");

  Document index;
  index.heading(1, "weir report on " + code(name));
  index.paragraph(link("Failures", "failures.md") + " · " + link("Balance", "balance.md") + " · " +
                  link("Orders", "orders.md") + " · " +
                  (report.shores ? link("Dry land", "shores.md") + " · " : Text()) +
                  link("All checks", "checks.md") + " · " + link("JSON", "report.json"));
  index.append(summary.document);
  Table claims = schemes_table();
  std::erase_if(claims.rows, [&](const Row& row) { return row[0].plain() != name; });
  index.heading(2, "Its claims");
  index.table(claims);
  index.heading(2, "Beside the built-in schemes");
  index.paragraph(
      "The steady states count whether they are claimed or not. The other schemes have no part in "
      "the verdict.");
  index.table(comparison_table(all));
  index.paragraph("To make this report:");
  index.command(shell_line(report.command));
  index.append(describe(report.provenance));
  summary.document.paragraph("The report is at " + code(folder.add_page("index", index).string()));
  folder.commit();
  return summary;
}

}  // namespace weir::detail
