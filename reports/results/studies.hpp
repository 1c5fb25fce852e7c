// The results of runs and studies, as documents and as JSON.
#pragma once

#include "reports/document/presentation.hpp"
#include "verification/papers/reproduce.hpp"
#include "verification/studies/balance.hpp"
#include "verification/studies/convergence.hpp"
#include "verification/studies/reference_making.hpp"
#include "verification/studies/single_run.hpp"

namespace weir::detail {

Document describe(const RunSummary& run);
Document describe(const MadeReference& made);
Document describe(const Convergence& study);
Document describe(const std::vector<BalanceRow>& rows);
Document describe(const TableResult& result);
Document describe(const std::vector<TableResult>& results);

/// The tables of a study, without its verdict. `detail` ends their headings.
Document describe_errors(const Convergence& study, const std::string& detail = "");

std::string to_json(const RunSummary& run);
std::string to_json(const MadeReference& made);
std::string to_json(const Convergence& study);
std::string to_json(const std::vector<BalanceRow>& rows);
std::string to_json(const std::vector<TableResult>& results);

/// "74 of 76 published numbers reproduced; 2 not run".
std::string tally(const std::vector<TableResult>& results);

inline std::string balance_verdict(bool balanced) { return balanced ? "balanced" : "not balanced"; }

inline std::string balance_verdict(const BalanceRow& row) {
  return row.doubt.empty() ? balance_verdict(row.balanced) : name_of(Verdict::none);
}

template <class Result>
Presentation present(const Result& result) {
  return {describe(result), to_json(result)};
}

}  // namespace weir::detail
