#include "reports/results/checked_files.hpp"

#include <fmt/format.h>

#include "reports/results/findings.hpp"
#include "reports/results/studies.hpp"

namespace weir::detail {
namespace {

Table drift_table(const ExternalCheck& check) {
  Table table{{"File", "Cells", "Precision", "Digits", "Of", "L1", "L∞", "Allowed", "Steady state",
               "Verdict"}};
  for (const ExternalDrift& file : check.drifts) {
    for (std::size_t c = 0; c < check.variables.size(); ++c) {
      table.rows.push_back({code(file.file), number(name_of(file.cells)), name_of(file.precision),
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

std::string describe(const LikelyCause& cause, const ExternalCheck& check) {
  const std::string fit = cause.gain < 1000
                              ? fmt::format("The files fit {:.0f} times better", cause.gain)
                              : "The files fit far better";
  switch (cause.kind) {
    case LikelyCause::Kind::constant:
      return fmt::format("{} with {} = {:.6g}; the case has {} = {:.10g}.", fit, check.symbol,
                         cause.value, check.symbol, check.constant);
    case LikelyCause::Kind::time:
      return fmt::format("{} at t = {:.4g}; the case ends at t = {:.10g}.", fit, cause.value,
                         check.time);
    default:
      return fit +
             " without the forcing of this manufactured case. Add it to the solver, or take a case "
             "that has none, such as smooth-periodic.";
  }
}

// Files that were read alike share a line.
void add_readings(const ExternalCheck& check, Document& page) {
  Names texts;
  std::vector<Text> files;
  for (const auto& [file, reading] : check.readings) {
    const std::string text = describe(reading);
    if (!contains(texts, text)) {
      texts.push_back(text);
      files.push_back(code(file));
    } else {
      Text& names = files[index_of("reading", text, texts)];
      names = names + ", " + code(file);
    }
  }
  for (std::size_t k = 0; k < texts.size(); ++k) page.item(files[k] + ": " + texts[k]);
}

}  // namespace

std::vector<Convergence> with_built_in(const ExternalCheck& check) {
  std::vector<Convergence> studies = check.built_in;
  studies.insert(studies.begin(), check.studies[0]);
  return studies;
}

std::string reason_of(const ExternalCheck& check) {
  if (!check.failure.empty()) return check.failure;
  if (check.likely_cause && check.likely_cause->kind == LikelyCause::Kind::forcing)
    return "the files solve the equations without the case's forcing, so they cannot be held to "
           "its exact solution";
  if (!check.studies.empty()) return reason_of(check.studies[check.deciding]);
  if (check.verdict == Verdict::none)
    return "the drift is round-off in single but not in double, and these digits do not show the "
           "precision; give --precision single or --precision double";
  return check.verdict == Verdict::pass
             ? "the drift is within round-off and the digits that the files carry"
             : "the drift is more than round-off and the files' digits explain";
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
  if (check.likely_cause) {
    notes.push_back(describe(*check.likely_cause, check));
  } else if (check.verdict == Verdict::fail) {
    notes.push_back(fmt::format(
        "The case has {} = {:.10g} and ends at t = {:.10g}.{}", check.symbol, check.constant,
        check.time,
        check.is_manufactured ? " It is manufactured, so a solver must add its forcing." : ""));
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
  add_readings(check, page);
  for (const std::string& note : notes_of(check)) page.item(note);
  page.paragraph("Verdict: " + strong(name_of(check.verdict)) + ": " + reason_of(check) + ".");
  return page;
}

}  // namespace weir::detail
