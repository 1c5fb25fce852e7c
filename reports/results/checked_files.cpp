#include "reports/results/checked_files.hpp"

#include "reports/plots/plots.hpp"
#include "reports/results/studies.hpp"

namespace weir::detail {
namespace {

Table drift_table(const ExternalCheck& check) {
  Table table{{"File", "Cells", "Precision", "Digits", "Of", "L1", "L∞", "Allowed", "Steady state",
               "Verdict"}};
  for (const ExternalDrift& file : check.drifts) {
    for (std::size_t c = 0; c < check.variables.size(); ++c) {
      table.rows.push_back({file.file, number(name_of(file.cells)), name_of(file.precision),
                            whole(file.digits), check.variables[c], scientific(file.drift[c].l1),
                            scientific(file.drift[c].linf), scientific(file.allowed[c]), file.form,
                            c == 0 ? balance_verdict(file.balanced) : ""});
    }
  }
  return table;
}

std::vector<Convergence> with_built_in(const ExternalCheck& check) {
  std::vector<Convergence> studies = check.built_in;
  studies.insert(studies.begin(), check.studies[0]);
  return studies;
}

Table comparison_table(const ExternalCheck& check) {
  Table table{{"Cells"}};
  for (const ConvergenceRow& row : check.studies[0].rows)
    table.header.push_back(name_of(row.cells));
  for (const Convergence& study : with_built_in(check)) {
    Row& line = table.rows.emplace_back(Row{study.scheme});
    for (const ConvergenceRow& row : study.rows)
      line.push_back(row.errors.empty() ? scientific({}) : scientific(row.errors[0].l1));
  }
  return table;
}

}  // namespace

Document describe(const ExternalCheck& check) {
  Document page;
  for (const Convergence& study : check.studies) {
    page.append(
        describe_errors(study, check.studies.size() > 1 ? " in " + name_of(study.precision) : ""));
  }
  if (!check.drifts.empty())
    page.heading(2, "Drift from the steady state of " + code(check.case_name));
  page.table(drift_table(check));
  if (!check.built_in.empty()) {
    page.heading(2, "L1 errors of " + check.variables[0] + " beside the built-in schemes'");
    page.table(comparison_table(check));
  }
  for (const std::string& note : check.notes) page.item(note);
  page.paragraph("Verdict: " + strong(pass_or_fail(check.passed)) + ": " + check.reason + ".");
  return page;
}

Path write_check_page(ReportFolder& folder, const ExternalCheck& check) {
  Document page;
  page.heading(1, "Your solver on " + code(check.case_name));
  const Presentation result = present(check);
  page.append(result.document);
  if (!check.studies.empty() && check.studies[0].rows.size() > 1)
    folder.add_figure(page, convergence_plot(with_built_in(check), "convergence"));
  folder.add_data(page, "check", result);
  return folder.write_page("index", page);
}

}  // namespace weir::detail
