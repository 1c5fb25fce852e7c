// One check of one scheme on one case, as data.
#pragma once

#include <variant>

#include "verification/studies/balance.hpp"
#include "verification/studies/convergence.hpp"

namespace weir::detail {

enum class CheckKind {
  balance,
  precision,
  noise,
  order,
  time_order,
  mass,
  symmetry,
  oscillation,
  shocks,
  robustness,
  positivity,
  equations,
  fourier
};

/// In the order of `CheckKind`.
const Names& check_names();
std::string name_of(CheckKind kind);

struct Check {
  std::string scheme;  ///< "exact" or "reference" where a reference solution is checked
  std::string case_name;
  CheckKind kind{};
  std::string variant{};  ///< "option=value", or the scheme that made a reference

  Verdict verdict = Verdict::fail;
  double measured = std::nan("");
  double bound = std::nan("");
  std::optional<Location> worst{};  ///< none for a sum over the grid, such as the mass
  std::string breakdown{};          ///< of a run that the check needed

  /// What else was seen: a count of steps, stages or jumps, a study, a reference's settings,
  /// or why it was skipped.
  std::variant<std::int64_t, BalanceRow, Convergence, RunSettings, Exemption> evidence{};

  Names command{};  ///< the words that rerun it

  /// "balance/probe-sub/flux=roe", as `verify --only` takes it.
  std::string id() const;
  bool has_lower_bound() const;
  bool failed() const { return verdict == Verdict::fail; }
};

/// With the verdict on a value, which NaN fails.
Check judged(Check check, double measured, double bound, std::optional<Location> worst = {});

/// Of studies, which bring their own verdicts.
Check check_of(const BalanceRow& row);
Check check_of(const Convergence& study);

}  // namespace weir::detail
