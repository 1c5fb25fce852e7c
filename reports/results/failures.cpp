#include "reports/results/failures.hpp"

#include <fmt/format.h>

#include "reports/plots/text_plot.hpp"
#include "reports/results/findings.hpp"
#include "reports/results/usual_causes.hpp"

namespace weir::detail {

Document describe_failure(const Check& check) {
  const auto* inner = std::get_if<std::shared_ptr<const Check>>(&check.evidence);
  const Check& measured = inner != nullptr ? **inner : check;
  Document page;
  page.heading(3, code(check.scheme) + " fails " + code(check.id()));
  const auto* row = std::get_if<BalanceRow>(&measured.evidence);
  if (row != nullptr || check.run.test_case)
    page.item(fmt::format("Case: {}, on {} cells.",
                          row != nullptr ? row->title : check.run.test_case->title,
                          name_of(row != nullptr ? row->cells : check.run.settings.cells)));
  page.item("Finding: " + first_line(finding_of(check)) + ".");
  if (!std::isnan(measured.measured))
    page.item(fmt::format("Size: {:.3g}, where the bound is at {} {:.3g}.", measured.measured,
                          measured.has_lower_bound() ? "least" : "most", measured.bound));
  if (check.worst) page.item("Worst: " + describe(*check.worst) + ".");
  if (const std::size_t end = measured.breakdown.find('\n'); end != std::string::npos)
    page.verbatim(measured.breakdown.substr(end + 1));
  return page;
}

Document advise_on(const Check& check) {
  Document page;
  const Names causes = usual_causes(check);
  if (!causes.empty()) page.paragraph("Usual causes:");
  for (const std::string& cause : causes) page.item(cause);
  if (check.command.empty()) return page;
  page.paragraph("To rerun:");
  page.command(shell_line(check.command));
  return page;
}

Document explain(const Check& check) {
  Document page = describe_failure(check);
  if (check.error) page.verbatim(text_plot(*check.error));
  page.append(advise_on(check));
  return page;
}

std::string explanation_of(const Check& check) {
  return check.failed() ? to_terminal(explain(check)) : "";
}

}  // namespace weir::detail
