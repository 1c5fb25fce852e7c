// Runs the rows of a published table and judges each of its numbers.
#pragma once

#include <memory>
#include <optional>

#include "references/published/table_file.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/run/scheduler.hpp"

namespace weir::detail {

/// CPU seconds get `none`.
enum class EntryVerdict { reproduced, differs, explained, not_run, none };

std::string name_of(EntryVerdict verdict);

struct Entry {
  const PublishedRow* row = nullptr;
  PublishedNumber published;
  std::optional<double> measured{};
  EntryVerdict verdict = EntryVerdict::not_run;
  bool is_round_off = false;  ///< the published error is only a bound
  std::string note{};
  std::optional<double> shortened{};  ///< from a shorter run than the paper's; it gets no verdict
};

/// The CPU time of the moving-water scheme over that of the still-water one.
struct CostRatio {
  double time = 0;
  double published = 0;
  double measured = 0;
};

struct TableResult {
  std::shared_ptr<const PublishedTable> table;  ///< the entries point to its rows
  std::string against;
  std::vector<Entry> entries;
  std::vector<CostRatio> cost_ratios;

  int count(EntryVerdict verdict) const;
};

/// An explained number counts as judged. There is none if no number was run.
Verdict verdict_on(const std::vector<TableResult>& tables);

Plan<TableResult> plan_table(Scheduler& scheduler, PublishedTable source, bool full);

}  // namespace weir::detail
