#include "reports/pages/verify_pages.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "reports/plots/plots.hpp"
#include "reports/results/catalogue.hpp"
#include "reports/results/checks.hpp"
#include "reports/results/failures.hpp"
#include "reports/results/findings.hpp"
#include "reports/results/studies.hpp"
#include "verification/measure/verdict_rules.hpp"

namespace weir::detail {
namespace {

// A table with a column for each scheme, and rows that appear as they are first named.
class Matrix {
 public:
  Matrix(const std::string& corner, const Verification& result) : table_{{corner}} {
    for (const Examination& scheme : result.schemes) table_.header.push_back(scheme.scheme);
  }

  Text& at(const std::string& row, const std::string& scheme) {
    if (!contains(names_, row)) {
      names_.push_back(row);
      table_.rows.emplace_back(table_.header.size())[0] = row;
    }
    return table_.rows[index_of("row", row, names_)][index_of("scheme", scheme, table_.header)];
  }

  const Table& table() const { return table_; }

 private:
  Table table_;
  Names names_;
};

Text drift_cell(const BalanceRow& row) {
  Names parts;
  for (const Drift& drift : row.drifts) parts.push_back(fmt::format("{:.0f}", drift.epsilons));
  if (!row.doubt.empty()) return "no verdict";
  if (row.balanced) return number(row.claimed ? join(parts, "/") : "(" + join(parts, "/") + ")");
  const Drift* in_double = row.in(Precision::double_);
  const double drift = (in_double != nullptr ? *in_double : row.drifts.back()).epsilons;
  const std::string size =
      std::isnan(drift) ? "stops" : fmt::format("1e{:.0f}", std::log10(std::max(drift, 1.0)));
  if (row.known_limit != nullptr && row.passes()) return strong("limit " + size);
  return row.claimed ? strong("FAILS " + size) : number("· " + size);
}

Table balance_table(const Verification& result, bool claims_balance) {
  Matrix matrix("Steady state", result);
  for (const Examination& scheme : result.schemes) {
    if (std::ranges::any_of(scheme.balance, &BalanceRow::claimed) != claims_balance) continue;
    for (const BalanceRow& row : scheme.balance)
      matrix.at(row.title, scheme.scheme) = drift_cell(row);
  }
  return matrix.table();
}

Figure scaling_figure(const Verification& result) {
  Figure figure{
      "residual-scaling",
      "One residual at 7, 16, 32, 34 and 50 digits. A balanced scheme's falls with slope 1.", 1};
  for (const Examination& scheme : result.schemes) {
    for (const ResidualScaling& scaling : scheme.scalings) {
      panel_against_epsilon(figure, scaling.case_name, "relative residual", {1e-52, 1e-5},
                            {1e-54, 1e3})
          .series.push_back(scheme_curve(scaling.scheme,
                                         {scaling.epsilons.begin(), scaling.epsilons.end()},
                                         {scaling.residuals.begin(), scaling.residuals.end()}));
    }
  }
  return figure;
}

}  // namespace

Document page_head(const std::string& title, const Names& command) {
  Document page;
  page.heading(1, title);
  page.paragraph("Back to the " + link("index", "index.md") + ". To make these results:");
  page.command(shell_line(command));
  return page;
}

ReportContents contents_of_failures() { return {{"failures"}, {"failure-*"}}; }

ReportContents contents_of_examination() {
  ReportContents contents{{"balance", "orders", "checks"},
                          {"residual-scaling.svg", "orders-*"},
                          {},
                          {"orders-*", "data/verify.json"}};
  for (const Names& cases : {case_names(), probe_names()}) {
    for (const std::string& name : cases) {
      contents.pages.push_back("orders-" + name);
      contents.figures.push_back("orders-" + name + ".svg");
    }
  }
  return contents += contents_of_failures();
}

void write_balance_page(ReportFolder& folder, const Verification& result, const Names& command) {
  Document page = page_head("Balance", command);
  page.heading(2, "The matrix");
  page.paragraph(
      "Each scheme starts on a steady state, and its drift is its L∞ distance from it "
      "at the end, in units of ε × scale. Double-double, with 32 digits, runs as long as double. "
      "In 1D, quad takes only its first " +
      std::string(contains(command, "--full") ? "100" : "5") + " steps, and in 2D one.");
  page.item(
      code("3/2/2/1") +
      fmt::format(
          ": balanced, with the drift in single, double, double-double and quad, or those that the "
          "scheme has. Each must be "
          "at most {}, or past 1000 steps a half for each step. Brackets mean that "
          "it was not claimed.",
          kRoundOffEpsilons));
  page.item(code("· 1e12") +
            ": not balanced and not claimed, with the size of the drift in double. Where that is "
            "small, another precision showed the drift. Such a run ends early if the drift has "
            "shown by then. " +
            code("· stops") + " means that the run broke down.");
  page.item(strong("limit") + ": claimed, and not balanced for a known limit of the method.");
  page.item(strong("FAILS") +
            ": claimed, but not balanced. An empty cell is a case that the scheme does not solve.");
  page.table(balance_table(result, true));
  page.heading(2, "The claims and their conditions");
  page.table(schemes_table());
  page.heading(2, "The residual against ε");
  folder.add_figure(page, scaling_figure(result));
  Matrix slopes("Slope from 16 to 50 digits", result);
  for (const Examination& scheme : result.schemes) {
    for (const ResidualScaling& scaling : scheme.scalings)
      slopes.at(load_case(scaling.case_name)->title, scheme.scheme) =
          !scaling.residuals.empty() && scaling.residuals.back() == 0
              ? Text("no residual")
              : fixed(std::abs(scaling.slope()));
  }
  page.table(slopes.table());
  page.heading(2, "The schemes that claim no balance");
  page.table(balance_table(result, false));
  folder.add_page("balance", page);
}

void write_orders_page(ReportFolder& folder, const Verification& result, const Names& command) {
  Document page = page_head("Orders of accuracy", command);
  Matrix orders("Case", result);
  std::map<std::string, std::vector<Convergence>> by_case;
  for (const Examination& scheme : result.schemes) {
    for (const Convergence& study : scheme.studies) {
      orders.at("Claimed", scheme.scheme) = fixed(study.claimed_order, 0);
      const std::string failure =
          find_known_limit(scheme.scheme, "order/" + study.case_name) != nullptr ? "limit"
                                                                                 : "fails";
      orders.at(study.case_name, scheme.scheme) =
          study.verdict == Verdict::pass ? fixed(study.order)
          : study.verdict == Verdict::none
              ? Text("no verdict")
              : strong(study.order ? fmt::format("{}: {:.2f}", failure, *study.order) : failure);
      by_case[study.case_name].push_back(study);
    }
  }
  page.paragraph(
      fmt::format(
          "The lowest L1 order of any variable, on the finest pair of grids that neither round-off "
          "nor "
          "the reference limits. It passes if it is at most {} below the claim. Some schemes claim "
          "more with an option, which is among ",
          kOrderTolerance) +
      link("all checks", "checks.md") + ".");
  page.table(orders.table());
  for (const auto& [name, studies] : by_case) {
    page.heading(2, load_case(name)->title);
    folder.add_figure(page, convergence_plot(studies, "orders-" + name));
    Document details;
    details.heading(1, "Errors on " + code(name));
    details.paragraph("Back to the " + link("orders", "orders.md") + ".");
    for (const Convergence& study : studies) details.append(describe(study));
    folder.add_page("orders-" + name, details);
    page.paragraph(link("All L1 and L∞ errors", "orders-" + name + ".md"));
  }
  folder.add_page("orders", page);
}

void write_checks_page(ReportFolder& folder, const Verification& result, const Names& command) {
  Document page = page_head("All checks", command);
  page.paragraph("The balance checks have " + link("their own page", "balance.md") +
                 ". The manual's page on verdicts says what each check proves.");
  page.append(describe(result, false));
  if (!result.references.empty()) page.heading(2, "Exact solutions and references");
  page.table(checks_table(result.references, false));
  for (const Examination& scheme : result.schemes) {
    std::vector<Check> others = scheme.checks;
    std::erase_if(others, [](const Check& check) {
      return check.verdict == Verdict::pass &&
             (check.kind == CheckKind::balance || check.kind == CheckKind::search);
    });
    page.heading(2, code(scheme.scheme));
    page.table(checks_table(others, false));
  }
  folder.add_file("data/verify.json", to_json(result));
  page.paragraph("Also as " + link("JSON", "data/verify.json") + ".");
  folder.add_page("checks", page);
}

Path write_failures_page(ReportFolder& folder, Verification& result) {
  folder.retire("figures/failure-");
  Document page;
  page.heading(1, "Failures");
  int count = 0;
  const auto add = [&](Check& check) {
    if (!check.failed()) return;
    page.append(describe_failure(check), -1);
    ++count;
    if (check.error)
      check.plot =
          folder.add_figure(page, error_plot(*check.error, fmt::format("failure-{}", count)))
              .string();
    page.append(advise_on(check));
  };
  for (Examination& scheme : result.schemes) std::ranges::for_each(scheme.checks, add);
  std::ranges::for_each(result.references, add);
  if (count == 0) page.paragraph("No check fails.");
  return folder.add_page("failures", page);
}

}  // namespace weir::detail
