#include "reports/results/checked_files.hpp"

#include <fmt/core.h>

#include "reports/results/findings.hpp"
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

std::vector<Convergence> with_built_in(const ExternalCheck& check) {
  std::vector<Convergence> studies = check.built_in;
  studies.insert(studies.begin(), check.studies[0]);
  return studies;
}

std::string reason_of(const ExternalCheck& check) {
  if (!check.failure.empty()) return check.failure;
  if (check.studies.empty())
    return check.passed ? "the drift is within round-off and the digits that the files carry"
                        : "the drift is more than round-off and the files' digits explain";
  const Convergence& study = check.studies[0];
  return (check.passed && !study.order ? "the errors are finite; no order was asked for, and "
                                       : "") +
         reason_of(study);
}

Names notes_of(const ExternalCheck& check) {
  Names notes;
  if (check.proves_little)
    notes.emplace_back(
        "This does not prove balance: a truncation error can hide below single precision or few "
        "digits.");
  if (const auto& other = check.other_sampling) {
    const auto reading = [](bool averages) { return averages ? "cell averages" : "point values"; };
    notes.push_back(fmt::format(
        "The files were read as {}, but they fit much better as {}: the finest L1 error would be "
        "{:.2e}, not {:.2e}. Try --sampling {}.",
        reading(!other->averages), reading(other->averages), other->error,
        check.studies[0].rows.back().errors[0].l1, other->averages ? "average" : "point"));
  }
  return notes;
}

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
  for (const std::string& note : notes_of(check)) page.item(note);
  page.paragraph("Verdict: " + strong(pass_or_fail(check.passed)) + ": " + reason_of(check) + ".");
  return page;
}

}  // namespace weir::detail
