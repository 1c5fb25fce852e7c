// Which checks are to be made of a solver, and on which cases that it can take.
#pragma once

#include "verification/examination/selection.hpp"

namespace weir::detail {

class Agenda {
 public:
  explicit Agenda(Selection& selection) : selection_(selection) {}

  /// Whether the check is to be made. Where the solver cannot take the case, `spec` becomes one
  /// that stands in for it, or the check is noted as skipped.
  bool takes(CheckKind kind, RunSpec& spec, const std::string& variant = "");

  /// The same for a steady state, with or without a perturbation. One that a condition exempts is
  /// skipped, and one that the scheme does not claim at all makes no check.
  bool is_due(CheckKind kind, RunSpec& steady, const std::string& variant = "");

  /// Notes it, if it is selected.
  void skip(CheckKind kind, const RunSpec& spec, const std::string& variant,
            const std::string& reason);

  const std::vector<Check>& skipped() const { return skipped_; }

 private:
  Selection& selection_;
  std::vector<Check> skipped_;
  std::set<std::string> inner_checks_;  ///< the ids of those that stand in
};

}  // namespace weir::detail
