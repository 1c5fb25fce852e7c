#include "reports/results/rivals.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/document/json_builder.hpp"
#include "reports/results/findings.hpp"
#include "reports/results/studies.hpp"
#include "reports/results/test_cases.hpp"
#include "verification/manuscript/rivals.hpp"

namespace weir::detail {
namespace {

template <class Result>
Json each_as_json(const std::vector<Result>& results) {
  return json_list(results, [](const Result& result) { return Json::parse(to_json(result)); });
}

Table errors_table(const std::vector<Convergence>& studies) {
  Table table{.header = {"Scheme", "Cells"}, .has_groups = true};
  const Names& variables = studies[0].variables;
  for (const std::string& variable : variables)
    table.header.insert(table.header.end(), {"L1 " + variable, "Order", "L∞ " + variable, "Order"});
  for (const Convergence& study : studies) {
    for (const ConvergenceRow& row : study.rows) {
      Row& line = table.rows.emplace_back(
          Row{&row == study.rows.data() ? code(study.scheme) : Text(), number(name_of(row.cells))});
      for (std::size_t c = 0; c < variables.size(); ++c) {
        for (const auto norm : {&Norms::l1, &Norms::linf}) {
          line.push_back(row.errors.empty() ? scientific({}) : scientific(row.errors[c].*norm));
          line.push_back(row.orders.empty() ? Text() : fixed(row.orders[c].*norm));
        }
      }
    }
  }
  return table;
}

// What limits a row, since the table has no room for it.
std::string notes_on(const Convergence& study) {
  std::string notes;
  for (const ConvergenceRow& row : study.rows) {
    Names marks;
    for (const Mark mark : row.marks) {
      if (mark != Mark::pre_asymptotic) marks.push_back(name_of(mark));
    }
    if (!marks.empty()) notes += fmt::format(" On {} cells: {}.", name_of(row.cells), join(marks));
  }
  return notes;
}

}  // namespace

Presentation present_rivals(const std::vector<Convergence>& studies) {
  const Convergence& first = studies.at(0);
  Presentation result{{},
                      json_document({{"verdict", name_of(verdict_on(studies))},
                                     {"studies", each_as_json(studies)}})};
  Document& page = result.document;
  page.heading(2, "Errors and orders on " + code(first.case_name) +
                      fmt::format(" at t = {:.6g}", first.time));
  page.table(errors_table(studies));
  page.paragraph(
      first.against.empty()
          ? "There is no exact solution or reference, so the errors are Richardson's estimates."
          : "Errors are against " + first.against + ".");
  for (const Convergence& study : studies) {
    page.item(code(study.scheme) + ": " + strong(name_of(study.verdict)) + ": " + reason_of(study) +
              "." + notes_on(study));
    result.tests.push_back(test_case("converge", study.scheme + "/" + study.case_name,
                                     study.verdict, describe(study)));
  }
  return result;
}

Presentation present_rivals(const std::vector<RunSummary>& runs) {
  Table table{{"Scheme", "Steps", "Seconds"}};
  for (const std::string& variable : runs.at(0).variables)
    table.header.insert(table.header.end(), {"L1 " + variable, "L∞ " + variable});
  Json all = each_as_json(runs);
  Document notes;
  std::string against;
  for (std::size_t k = 0; k < runs.size(); ++k) {
    const RunResult& result = runs[k].result;
    Row& row = table.rows.emplace_back(Row{code(runs[k].spec.settings.scheme)});
    if (!result.solution) {
      notes.item(first_line(result.failure));
      all[k] = {
          {"case", all[k]["case"]}, {"scheme", all[k]["scheme"]}, {"failure", result.failure}};
      continue;
    }
    row.insert(row.end(),
               {result.stages > 0 ? whole(result.steps) : Text(), rounded(result.seconds)});
    for (const Norms& error : runs[k].errors)
      row.insert(row.end(), {scientific(error.l1), scientific(error.linf)});
    against = runs[k].against;
  }
  Document page;
  page.heading(2, fmt::format("{}, on {} cells", runs[0].spec.test_case->title,
                              name_of(runs[0].spec.settings.cells)));
  page.table(table);
  if (!against.empty()) page.paragraph("The norms are of the difference from " + against + ".");
  page.append(notes);
  return {page, json_document({{"runs", all}})};
}

Presentation present_rivals(const std::vector<BalanceRow>& rows) {
  Table table{.header = {"Case", "Scheme", "Single", "Double", "Double-double", "Quad", "Verdict"},
              .has_groups = true};
  Names shortened;
  Names variables;
  Document breakdowns;
  for (const BalanceRow& row : rows) {
    if (!contains(variables, row.variables[0])) variables.push_back(row.variables[0]);
    const auto stopped =
        std::ranges::find_if(row.drifts, [](const Drift& drift) { return drift.norms.empty(); });
    if (stopped != row.drifts.end() && !stopped->failure.empty())
      breakdowns.item(code(row.case_name) + ": " + first_line(stopped->failure));
    const bool starts_group = &row == rows.data() || (&row - 1)->case_name != row.case_name;
    Row& line = table.rows.emplace_back(Row{
        starts_group ? Text(fmt::format("{}, on {} cells", row.title, name_of(row.cells))) : Text(),
        code(row.scheme)});
    for (const Precision precision : kPrecisions) {
      const Drift* drift = row.in(precision);
      line.push_back(drift == nullptr       ? Text()
                     : drift->norms.empty() ? scientific({})
                                            : rounded(drift->norms[0].linf));
      if (drift == nullptr || !drift->shortened) continue;
      const std::string note =
          fmt::format("{} stops after step {}", name_of(precision), drift->steps);
      if (!contains(shortened, note)) shortened.push_back(note);
    }
    line.push_back(row.passes() ? Text(balance_verdict(row)) : strong(balance_verdict(row)));
  }
  Document page;
  page.heading(2, fmt::format("The L∞ drift of {} from a steady state{}", join(variables, " or "),
                              shortened.empty() ? "" : "; " + join(shortened)));
  page.table(table);
  page.paragraph("The verdict is on every variable. It is bold where a claim fails.");
  page.append(breakdowns);
  return {page, to_json(rows), test_cases(rows)};
}

}  // namespace weir::detail
