#include "reports/pages/limits_page.hpp"

#include <algorithm>

#include "reports/results/checks.hpp"
#include "reports/results/findings.hpp"
#include "reports/results/stability.hpp"

namespace weir::detail {
namespace {

Table overview() {
  Table table{{"Limit", "Schemes", "Check", "Cause", "Cure"}};
  for (const KnownLimit& limit : known_limits()) {
    table.rows.push_back({limit.title, join(limit.schemes), limit.check, limit.cause,
                          limit.cure.empty() ? Text() : code(describe(limit.cure))});
  }
  return table;
}

}  // namespace

void write_limits_page(ReportFolder& folder, const Verification& result, Document page) {
  page.paragraph(
      "A known limit is a check that a built-in scheme fails for a reason that lies in its "
      "published method. It still runs, and "
      "if it passes or its cause changes, the run fails. Where an option cures it, the same case "
      "must pass with that option.");
  page.table(overview());
  const std::vector<Check> all = result.checks();
  for (const KnownLimit& limit : known_limits()) {
    page.heading(2, limit.title);
    page.paragraph(limit.evidence);
    page.paragraph("Its smallest case is " + code(limit.case_name) + ":");
    page.listing(limit.case_text);
    std::vector<Check> checks;
    std::ranges::copy_if(all, std::back_inserter(checks), [&](const Check& check) {
      return check.known_limit == &limit || check.case_name == limit.case_name;
    });
    page.table(checks_table(checks, true));
    for (const Stability& stability : result.unstable_limits) {
      if (stability.spec.test_case->name == limit.case_name)
        folder.add_figure(page, stability_figure(stability, limit.case_name));
    }
    const auto own = std::ranges::find(checks, limit.case_name, &Check::case_name);
    if (own != checks.end()) page.command(shell_line(own->command));
  }
  folder.add_page("limits", page);
}

}  // namespace weir::detail
