// The parts of the whole report, which `--only` picks. A command keeps those that it does not make.
#pragma once

#include "reports/pages/report_folder.hpp"
#include "verification/measure/verdict_rules.hpp"

namespace weir::detail {

/// The papers' ids, "verify", "digits", "shores" and "cost".
Names part_names();

ReportContents contents_of_part(const std::string& name);

struct ReportPart {
  std::string name;
  std::string finding{};  ///< in one line; may be empty
  Verdict verdict = Verdict::skipped;
  std::string commit{};
  bool full = false;
};

/// To its pages.
std::vector<Text> links_of(const ReportPart& part);

/// What an earlier command left of the report, and this one does not make.
class KeptParts {
 public:
  KeptParts(ReportFolder& folder, const std::vector<ReportPart>& made);

  const std::vector<ReportPart>& all() const { return kept_; }

  /// `json` has the results of this command. The text has those of the kept parts too, a list of
  /// all parts, and the verdict on all.
  std::string merged_with(const std::string& json) const;

 private:
  std::vector<ReportPart> made_;
  std::vector<ReportPart> kept_;
  std::string kept_results_ = "{}";  ///< as JSON
};

}  // namespace weir::detail
