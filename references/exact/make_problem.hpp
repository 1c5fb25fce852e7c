// Turns a case into functions in the working precision.
#pragma once

#include <memory>

#include "references/case/case.hpp"
#include "weir/error.hpp"

namespace weir::detail {

/// Throws InputError for a bad value; so do the problem's functions, where they meet one. The
/// grid matters only to a case that aligns it with a jump.
template <class Real>
std::shared_ptr<const Problem<Real>> realise(const Case& source, const Cells& cells);

/// At least the constants and the domain, which take far less work.
template <class Real>
Problem<Real> realise_frame(const Case& source, const Cells& cells);

/// Throws InputError if the case does not give that state.
template <class Real>
const StateFunction<Real>& known_state(const Case& source, const Problem<Real>& problem,
                                       Known which) {
  if (which == Known::initial) return problem.initial;
  if (which == Known::steady && problem.steady) return problem.steady;
  if (which == Known::exact && (source.exact || source.has_exact())) return problem.exact;
  throw InputError(source.name + " has no " +
                   (which == Known::steady ? "steady state" : "exact solution"));
}

/// `time` is a formula, or empty for the case's end time.
template <class Real>
Real end_time(const Case& source, const std::string& time = "");

}  // namespace weir::detail
