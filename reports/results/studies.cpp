#include "reports/results/studies.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/results/findings.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/outside/registration.hpp"

namespace weir::detail {
namespace {

Table norms_table(const Names& variables, const std::vector<Norms>& norms) {
  Table table{{"Variable", "L1", "L∞"}};
  for (std::size_t c = 0; c < norms.size(); ++c) {
    table.rows.push_back({variables[c], scientific(norms[c].l1), scientific(norms[c].linf)});
  }
  return table;
}

Table convergence_table(const Convergence& study, const std::string& label, double Norms::* norm) {
  Table table{{"Cells", "CFL"}};
  for (const std::string& variable : study.variables) {
    table.header.insert(table.header.end(), {label + " " + variable, "Order", "GCI"});
  }
  table.header.emplace_back("Note");
  for (const ConvergenceRow& row : study.rows) {
    Row line{number(name_of(row.cells)), number(row.cfl)};
    for (std::size_t c = 0; c < study.variables.size(); ++c) {
      line.push_back(row.errors.empty() ? scientific({}) : scientific(row.errors[c].*norm));
      line.push_back(row.orders.empty() ? Text() : fixed(row.orders[c].*norm));
      line.push_back(row.gci.empty() ? Text() : scientific(row.gci[c].*norm));
    }
    Names notes;
    if (!row.failure.empty() || row.flaw) notes.emplace_back("failed");
    if (norm == &Norms::l1)
      std::ranges::transform(row.marks, std::back_inserter(notes),
                             [](Mark mark) { return name_of(mark); });
    line.emplace_back(join(notes));
    table.rows.push_back(line);
  }
  return table;
}

std::string describe(const FaintNoise& noise) {
  return fmt::format(
      "in double-double, noise of {:g} grew by {:.2g} until t = {:.3g}, {}", kFaintNoise,
      noise.factor, noise.time,
      noise.rate ? fmt::format("at the rate {:.3g}", *noise.rate) : "at no steady rate");
}

}  // namespace

Document describe(const RunSummary& run) {
  const RunSettings& settings = run.spec.settings;
  const RunResult& result = run.result;
  Document page;
  page.heading(1, run.spec.test_case->title);
  const auto counted = [&](std::int64_t count) {
    return is_whole_program(settings.scheme) ? Text() : whole(count);
  };
  page.table({{"Scheme", "Cells", "Precision", "CFL", "Time", "Steps", "Stages", "Seconds"},
              {{code(settings.scheme), number(name_of(settings.cells)), name_of(settings.precision),
                takes_cfl(settings.scheme) ? number(settings.cfl) : Text(),
                number(fmt::format("{:.6g}", result.time)), counted(result.steps),
                counted(result.stages), rounded(result.seconds)}}});
  if (result.resumed_steps > 0)
    page.paragraph(fmt::format("Resumed from a checkpoint at step {}.", result.resumed_steps));
  if (run.errors.empty()) return page;
  page.heading(2, "Difference from " + run.against);
  page.table(norms_table(run.variables, run.errors));
  return page;
}

Document describe(const MadeReference& made) {
  Document page;
  page.paragraph("Wrote " + code(made.path.string()));
  if (!made.confirmed_by.empty())
    page.paragraph(code(made.confirmed_by) + " confirms it, so studies of this case take it.");
  page.heading(1, "The reference's estimate of its own error");
  page.table(norms_table(made.variables, made.errors));
  return page;
}

Document describe_errors(const Convergence& study, const std::string& detail) {
  Document page;
  for (const auto& [label, norm] : {std::pair("L1", &Norms::l1), std::pair("L∞", &Norms::linf)}) {
    page.heading(2, fmt::format("{} errors of ", label) + code(study.scheme) + " on " +
                        code(study.case_name) +
                        fmt::format(" at t = {:.6g}{}", study.time, detail));
    page.table(convergence_table(study, label, norm));
  }
  page.paragraph(
      study.against.empty()
          ? "There is no exact solution or reference. The errors are Richardson's "
            "estimates, and GCI is Roache's grid convergence index, as an absolute error."
          : "Errors are against " + study.against + ".");
  if (study.peer)
    page.paragraph(fmt::format("On the finest grid, {} lies {:.2e} from that of {} in L1.",
                               study.variables[study.peer->variable], study.peer->distance,
                               study.peer->scheme));
  return page;
}

Document describe(const Convergence& study) {
  Document page = describe_errors(study);
  page.paragraph("Verdict: " + strong(name_of(study.verdict)) + ": " + reason_of(study) + ".");
  return page;
}

Document describe(const std::vector<BalanceRow>& rows) {
  Table table{{"Scheme", "Case", "Cells", "Single", "Double", "Double-double", "Quad", "Verdict",
               "Cause", "Claimed"}};
  Names failures;
  bool shortened = false;
  for (const BalanceRow& row : rows) {
    Row line{code(row.scheme), code(row.case_name), number(name_of(row.cells))};
    line.resize(line.size() + kPrecisions.size());
    for (const Drift& drift : row.drifts) {
      line[3 + static_cast<int>(drift.precision)] =
          rounded(drift.epsilons) +
          (drift.shortened ? fmt::format(" ({} step{})", drift.steps, drift.steps == 1 ? "" : "s")
                           : "");
      shortened = shortened || drift.shortened;
      if (!drift.failure.empty() && (row.claimed || !drift.worst) &&
          !contains(failures, drift.failure))
        failures.push_back(drift.failure);
    }
    const std::string verdict =
        balance_verdict(row) + (row.known_limit != nullptr ? ", a known limit" : "");
    if (row.claimed && row.diagnosis)
      failures.push_back(row.scheme + " on " + row.case_name + ": " + describe(*row.diagnosis));
    if (row.noise)
      failures.push_back(row.scheme + " on " + row.case_name + ": " + describe(*row.noise));
    if (!row.doubt.empty() && !contains(failures, row.doubt)) failures.push_back(row.doubt);
    line.push_back(row.passes() ? Text(verdict) : strong(verdict));
    line.emplace_back(row.diagnosis ? name_of(row.diagnosis->cause) : "");
    line.emplace_back(row.claimed ? "yes" : "no: " + reason_of(row.exemption));
    table.rows.push_back(line);
  }
  Document page;
  page.heading(1, "Drift from a steady state, in units of ε × scale");
  page.table(table);
  page.paragraph(fmt::format(
      "Balanced means at most {} in each precision that a scheme has, or past 1000 steps a half "
      "for each step. "
      "A dash is a breakdown.{}",
      kRoundOffEpsilons,
      shortened ? " A run with its steps in brackets stopped early. It shows a truncation error, "
                  "but no slow instability; --full runs to the end time, and 'weir stability' "
                  "gives the growth rate."
                : ""));
  for (const std::string& failure : failures) {
    page.item(first_line(failure));
    if (failure != first_line(failure)) page.verbatim(failure.substr(failure.find('\n') + 1));
  }
  return page;
}

}  // namespace weir::detail
