// The precision sweep: does a steady state stay put, to round-off, in every precision?
#pragma once

#include "references/limits/known_limit.hpp"
#include "verification/measure/error_field.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/run/scheduler.hpp"
#include "verification/studies/cause.hpp"
#include "verification/studies/faint_noise.hpp"

namespace weir::detail {

struct Drift {
  Precision precision = Precision::double_;
  double time = 0;
  std::int64_t steps = 0;
  bool shortened = false;
  std::string failure{};
  std::vector<Norms> norms{};  ///< of each variable
  double epsilons = 0;  ///< the largest drift in units of epsilon times scale; NaN on failure
  double bound = kRoundOffEpsilons;
  std::optional<Location> worst{};
  ErrorFieldPtr error{};  ///< if it is past its bound

  std::string doubt{};  ///< why that may not be the solver's drift

  bool is_within_bound() const { return epsilons <= bound; }
};

/// Why a scheme does not claim a steady state: a condition, or else what it preserves.
struct Exemption {
  Preserves preserves{};
  std::optional<Condition> unmet{};
  bool is_beyond_claims = false;
};

struct BalanceRow {
  std::string scheme;
  std::string case_name;
  std::string title;
  GridSize cells{};
  Names variables;
  bool claimed = false;
  std::optional<Exemption> exemption;
  std::vector<Drift> drifts;  ///< in each precision that the scheme has, from the lowest
  bool balanced = false;
  std::string doubt{};                      ///< why there is no verdict
  std::optional<Diagnosis> diagnosis{};     ///< if it is not
  const KnownLimit* known_limit = nullptr;  ///< that lists this row
  std::optional<FaintNoise> noise{};        ///< if it was tried, and grew
  RunSpec asked{};

  /// In the precision that comes nearest to its bound, or goes furthest past it.
  const Drift& worst() const;

  /// Null if the scheme does not have that precision.
  const Drift* in(Precision precision) const;

  /// A known limit must fail, and for its own cause.
  bool passes() const;

  /// On the claim: `skipped` if there is none.
  Verdict verdict() const;
};

/// Each scheme that claims some of these states must have been judged on one.
Verdict verdict_on(const std::vector<BalanceRow>& rows);

/// The steps after which a run stops; 0 runs it to its end time.
struct StepLimits {
  std::int64_t up_to_double = 0;
  std::int64_t double_double = 0;
  std::int64_t quad = 0;

  std::int64_t in(Precision precision) const {
    return precision == Precision::quad ? quad
           : exceeds_double(precision)  ? double_double
                                        : up_to_double;
  }
};
/// In 1D every precision runs to the end time, and in 2D for 50 steps.
StepLimits usual_limits(const Case& test_case);

/// The same for a sweep over many cases, but for quad. That shows a truncation error in its first
/// step, and takes four times as long as double-double.
StepLimits quick_limits(const Case& test_case);

/// The precision of `spec` is not used. Throws InputError unless the case is a steady state.
Plan<BalanceRow> plan_balance(Scheduler& scheduler, const RunSpec& spec, const StepLimits& limits);

/// The same where a drift is expected. A short run can show one but cannot rule one out, so the
/// runs to `limits` are made only if it shows none.
Plan<BalanceRow> plan_likely_drift(Scheduler& scheduler, const RunSpec& spec,
                                   const StepLimits& limits);

/// None if the scheme claims to keep the steady state.
std::optional<Exemption> exemption_of(const RunSpec& spec);

/// The drift of one run from its initial state.
Drift measure_drift(const RunSpec& spec, const RunResult& result);

struct BalanceSpec {
  CasePtr test_case;  ///< null for every built-in steady state
  RunSettings
      settings;  ///< with no scheme, for every one that fits; with no cells, on the case's own
  std::string time;
  bool full = false;
};

/// A built-in steady state gets other sides where the solver cannot take its own. If none will do,
/// it is added to `left_out`.
std::vector<Plan<BalanceRow>> plan_balances(Scheduler& scheduler, const BalanceSpec& spec,
                                            Names& left_out);

}  // namespace weir::detail
