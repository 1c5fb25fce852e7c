#include "reports/detail/report.hpp"

#include <algorithm>

#include "reports/detail/catalogue.hpp"
#include "reports/detail/paper_page.hpp"
#include "reports/detail/studies.hpp"

namespace weir::detail {
namespace {

Table scoreboard(const Report& report) {
  Table table{{"Paper", "Tables", "Figures", "Reproduced", "Explained", "Not run", "Differs"}};
  for (const PaperResult& result : report.papers) {
    Row row{link(result.paper->name, result.paper->id + ".md"), whole(std::ssize(result.tables)),
            whole(std::ssize(result.figures))};
    for (const Verdict verdict :
         {Verdict::reproduced, Verdict::explained, Verdict::not_run, Verdict::differs}) {
      int count = 0;
      for (const TableResult& published : result.tables) count += published.count(verdict);
      row.push_back(whole(count));
    }
    table.rows.push_back(row);
  }
  return table;
}

}  // namespace

std::vector<TableResult> Report::tables() const {
  std::vector<TableResult> all;
  for (const PaperResult& paper : papers)
    all.insert(all.end(), paper.tables.begin(), paper.tables.end());
  return all;
}

bool Report::passes() const {
  for (const PaperResult& paper : papers) {
    for (const TableResult& table : paper.tables) {
      if (table.count(Verdict::differs) > 0) return false;
    }
    for (const Figure& figure : paper.figures) {
      if (!figure.failures.empty()) return false;
    }
  }
  return std::ranges::all_of(balance, &BalanceRow::passes);
}

Presentation write_report(Site& site, const Report& report) {
  for (const PaperResult& paper : report.papers) write_paper_page(site, paper, report.full);
  Document summary;
  summary.paragraph(strong(tally(report.tables()) + "."));
  summary.table(scoreboard(report));
  if (!site.trouble().empty()) summary.paragraph("Figures are missing: " + site.trouble() + ".");

  Document index;
  index.heading(1, "weir report");
  index.append(summary);
  index.heading(2, "Schemes");
  index.table(schemes_table());
  if (!report.balance.empty()) index.append(describe(report.balance), 1);
  index.append(describe(report.provenance));
  site.write_file("report.json", to_json(report.tables()));
  summary.paragraph("The report is at " + code(site.write_page("index", index).string()));
  return {summary, to_json(report.tables())};
}

}  // namespace weir::detail
