#include "reports/results/test_cases.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/results/failures.hpp"
#include "reports/results/findings.hpp"

namespace weir::detail {
namespace {

TestCase with_verdict(const std::string& suite, const std::string& name, Verdict verdict,
                      const std::string& finding, const std::string& details = "") {
  using enum TestCase::Outcome;
  if (verdict == Verdict::fail) return {suite, name, failed, finding, details};
  const TestCase::Outcome without_pass = verdict == Verdict::none ? unjudged : skipped;
  return {suite, name, verdict == Verdict::pass ? passed : without_pass,
          name_of(verdict) + ": " + finding, details};
}

TestCase test_of(const Check& check) {
  return with_verdict(check.scheme, check.id(), check.verdict, first_line(finding_of(check)),
                      explanation_of(check));
}

}  // namespace

TestCases test_cases(const Verification& result) {
  TestCases tests;
  for (const Check& check : result.checks()) tests.push_back(test_of(check));
  for (const auto& [fault, caught_by] : result.faults)
    tests.push_back(with_verdict("seeded faults", fault.scheme, verdict_of(!caught_by.empty()),
                                 "no check catches it"));
  return tests;
}

TestCases test_cases(const std::vector<BalanceRow>& rows) {
  TestCases tests;
  for (const BalanceRow& row : rows) {
    Check check = check_of(row);
    check.known_limit = row.known_limit;
    check.verdict = row.verdict();
    tests.push_back(test_of(
        row.claimed ? check : not_judged(check, Verdict::skipped, reason_of(row.exemption))));
  }
  return tests;
}

TestCases test_cases(const std::vector<TableResult>& tables) {
  TestCases tests;
  for (const TableResult& table : tables) {
    for (const Entry& entry : table.entries) {
      if (entry.verdict == EntryVerdict::none) continue;
      const RunSettings& settings = entry.row->settings;
      const std::string name =
          fmt::format("{}: {} of {}, {} on {}, {} cells, {}", &entry - table.entries.data() + 1,
                      entry.published.quantity, entry.published.variable, settings.scheme,
                      entry.row->case_name, name_of(settings.cells), name_of(settings.precision));
      const Verdict verdict = entry.verdict == EntryVerdict::reproduced ? Verdict::pass
                              : entry.verdict == EntryVerdict::differs  ? Verdict::fail
                                                                        : Verdict::skipped;
      tests.push_back(
          with_verdict(table.table->id, name, verdict,
                       fmt::format("{}; published {:.3g}, measured {:.3g}", name_of(entry.verdict),
                                   entry.published.value, entry.measured.value_or(std::nan("")))));
    }
  }
  return tests;
}

TestCases test_cases(const Search& result) {
  TestCases tests;
  for (const Finding& finding : result.findings) tests.push_back(test_of(finding.check));
  if (result.verdict() != Verdict::fail)
    tests.push_back(with_verdict(result.scheme, fmt::format("search/seed-{}", result.seed),
                                 result.verdict(), "its claims cover no generated case"));
  return tests;
}

TestCases in_agreement_with(Verdict overall, TestCases tests) {
  using enum TestCase::Outcome;
  for (TestCase& test : tests) {
    if (test.outcome == unjudged && overall != Verdict::none) test.outcome = skipped;
  }
  if (overall == Verdict::none && std::ranges::count(tests, unjudged, &TestCase::outcome) == 0)
    tests.push_back(with_verdict("weir", "verdict", overall, "nothing was judged"));
  return tests;
}

TestCase test_case(const std::string& command, const std::string& subject, Verdict verdict,
                   const Document& document) {
  return with_verdict(command, subject, verdict, "see the output of 'weir " + command + "'",
                      to_terminal(document));
}

}  // namespace weir::detail
