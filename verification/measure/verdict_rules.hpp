// The verdict rules. Each is written so that NaN fails it.
#pragma once

#include <cmath>

#include "solvers/numbers/precision.hpp"

namespace weir::detail {

inline constexpr double kLowestRatio = 0.8;
inline constexpr double kHighestRatio = 1.25;
inline constexpr double kOrderTolerance = 0.3;
inline constexpr double kRoundOffRatio = 10;
inline constexpr double kRoundOffEpsilons = 500;

/// A reference is too coarse for an error if its own is more than this part of it.
inline constexpr double kReferenceShare = 0.1;

/// An estimate of an error may be this many times too small.
inline constexpr double kEstimateFactor = 2;

/// At shocks, the total variation may exceed that of the true solution by this part.
inline constexpr double kExcessVariation = 0.05;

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
