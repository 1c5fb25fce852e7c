// The verdict rules. Each is written so that NaN fails it.
#pragma once

#include <cmath>

#include "solvers/numbers/precision.hpp"

namespace weir::detail {

enum class Verdict { pass, fail };

inline Verdict verdict_of(bool holds) { return holds ? Verdict::pass : Verdict::fail; }
inline std::string name_of(Verdict verdict) { return verdict == Verdict::pass ? "pass" : "fail"; }

inline constexpr double kLowestRatio = 0.8;
inline constexpr double kHighestRatio = 1.25;
inline constexpr double kOrderTolerance = 0.3;
inline constexpr double kRoundOffRatio = 10;
inline constexpr double kRoundOffEpsilons = 500;

/// Round-off spoils an order well before it passes the bound on L-infinity, but an L1 error this
/// many epsilons large is still clear of it.
inline constexpr double kNoiseEpsilons = 50;

/// The time step limits an error if halving it moves the solution by this part of the error.
inline constexpr double kTimeStepShare = 0.25;

/// A reference is too coarse for an error if its own is more than this part of it.
inline constexpr double kReferenceShare = 0.1;

/// An estimate of an error may be this many times too small.
inline constexpr double kEstimateFactor = 2;

/// At shocks, the total variation may exceed that of the true solution by this part.
inline constexpr double kExcessVariation = 0.05;

/// At shocks, four times the cells leave at most this part of the L1 error.
inline constexpr double kShockErrorLeft = 0.5;

/// The relative misfit of an exact solution in its equations.
inline constexpr double kExactMisfit = 1e-16;

/// A file needs so many digits for a verdict on balance, and so many for that to prove much.
inline constexpr int kFewestDigits = 5;
inline constexpr int kTellingDigits = 12;

/// Between two sets of results, an order that falls by more than this is a loss.
inline constexpr double kOrderLoss = 0.1;

/// Of two errors, of which NaN is the worst.
inline bool is_worse(double error, double other) { return !std::isnan(other) && !(error <= other); }

inline bool reproduces_error(double measured, double published) {
  return measured >= kLowestRatio * published && measured <= kHighestRatio * published;
}

inline bool reproduces_order(double measured, double published) {
  return std::abs(measured - published) <= kOrderTolerance;
}

/// An L-infinity error in units of epsilon times the variable's scale.
inline double in_epsilons(double linf, double scale, Precision precision) {
  return linf == 0 ? 0 : linf / (epsilon_of(precision) * scale);
}

inline bool is_round_off(double epsilons) { return epsilons <= kRoundOffEpsilons; }

inline bool reproduces_round_off(double measured, double published, double epsilons) {
  return measured <= kRoundOffRatio * published || is_round_off(epsilons);
}

inline bool reaches_order(double measured, double claimed) {
  return measured >= claimed - kOrderTolerance;
}

inline double observed_order(double coarse_error, double fine_error, double refinement) {
  return std::log(coarse_error / fine_error) / std::log(refinement);
}

}  // namespace weir::detail
