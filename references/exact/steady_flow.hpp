// Steady states in the working precision.
#pragma once

#include <optional>

#include "references/case/case.hpp"

namespace weir::detail {

template <class Real>
struct SteadyFlow {
  /// Throws InputError, with the position, where the state does not exist.
  StateFunction<Real> state;
  std::optional<Real> crest;  ///< where a transcritical flow passes the critical point
  std::optional<Real> jump;
};

/// `problem` gives the constants, the domain and the bottom. Throws InputError.
template <class Real>
SteadyFlow<Real> solve_steady(const SteadyFormulas& formulas, const Problem<Real>& problem);

}  // namespace weir::detail
