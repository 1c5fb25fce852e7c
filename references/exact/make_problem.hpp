// Turns a case into functions in the working precision.
#pragma once

#include <memory>

#include "references/case/case.hpp"
#include "weir/error.hpp"

namespace weir::detail {

/// Throws InputError for a bad value; so do the problem's functions, where they meet one. The
/// grid matters only to a case that aligns it with a jump.
template <class Real>
std::shared_ptr<const Problem<Real>> make_problem(const Case& test_case, const GridSize& cells);

/// At least the constants and the domain, which take far less work.
template <class Real>
Problem<Real> make_frame(const Case& test_case, const GridSize& cells);

/// Throws InputError if the case does not give that state.
template <class Real>
const StateFunction<Real>& known_state(const Case& test_case, const Problem<Real>& problem,
                                       KnownState which) {
  if (which == KnownState::initial) return problem.initial;
  if (which == KnownState::steady && problem.steady) return problem.steady;
  if (which == KnownState::exact && (test_case.exact || test_case.has_exact()))
    return problem.exact;
  throw InputError(test_case.name + " has no " +
                   (which == KnownState::steady ? "steady state" : "exact solution"));
}

/// `time` is a formula, or empty for the case's end time.
template <class Real>
Real end_time(const Case& test_case, const std::string& time = "");

}  // namespace weir::detail
