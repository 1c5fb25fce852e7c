// Results as test cases, for JUnit.
#pragma once

#include "reports/document/presentation.hpp"
#include "verification/examination/verify.hpp"
#include "verification/papers/reproduce.hpp"
#include "verification/search/search.hpp"

namespace weir::detail {

using TestCases = std::vector<TestCase>;

TestCases test_cases(const Verification& result);
TestCases test_cases(const std::vector<BalanceRow>& rows);
TestCases test_cases(const std::vector<TableResult>& tables);
TestCases test_cases(const Search& result);

/// They have an error exactly if the command has no verdict. Otherwise what was not judged is
/// skipped.
TestCases in_agreement_with(Verdict overall, TestCases tests);

/// A command's whole result as one.
TestCase test_case(const std::string& command, const std::string& subject, Verdict verdict,
                   const Document& document);

}  // namespace weir::detail
