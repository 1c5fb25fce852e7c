// Runs the sections of a user's own report.
#pragma once

#include "references/published/manuscript_file.hpp"
#include "verification/measure/judgement.hpp"
#include "verification/papers/figure.hpp"
#include "verification/studies/balance.hpp"
#include "verification/studies/convergence.hpp"
#include "verification/studies/single_run.hpp"

namespace weir::detail {

/// It has the results of the section's own study.
struct SectionResult {
  Section section;  ///< with the names of its solvers in place of their files
  std::vector<Convergence> studies{};
  std::vector<BalanceRow> balance{};
  std::vector<RunSummary> runs{};
  std::optional<Figure> figure{};  ///< of the runs

  /// A run is only drawn, so it has none unless it breaks down.
  Verdict verdict() const;
  bool has_failure() const { return verdict() == Verdict::fail; }

  /// Whether the report needs a verdict of it. Runs, costs and drifts that nobody claims are only
  /// shown.
  bool tests_claim() const;
};

Judgement judgement_on(const std::vector<SectionResult>& sections);

/// Whether all are runs and costs, and none of them fails.
bool only_draws(const std::vector<SectionResult>& sections);

/// Throws InputError for a bad section before any is run. Costs are timed alone, on one thread.
std::vector<SectionResult> run_sections(const Manuscript& manuscript, Scheduler& together);

}  // namespace weir::detail
