// The pointwise functions of a balance law, U_t + div F(U) = S(U) · grad b, for code outside the
// kernels. `constant` is the law's one constant, such as g or gamma.
#pragma once

#include <array>

#include "solvers/numbers/real.hpp"
#include "weir/claims.hpp"

namespace weir::detail {

/// The conserved variables at one place: the mass, a momentum for each axis, and any others.
/// Those that a law does not have are zero.
template <class Real>
using State = std::array<Real, 3>;

template <class Real>
class Physics {
 public:
  virtual ~Physics() = default;

  /// Between the conserved variables and the inputs, in which a case file gives a state.
  virtual State<Real> from_inputs(const Real& constant, const State<Real>& inputs) const = 0;
  virtual State<Real> to_inputs(const Real& constant, const State<Real>& state) const = 0;

  /// F and S along an axis, where there is mass.
  virtual State<Real> flux(const Real& constant, const State<Real>& state, int axis) const = 0;
  virtual State<Real> source(const Real& constant, const State<Real>& state, int axis) const = 0;

  /// The speed of the fastest wave relative to the flow.
  virtual Real sound_speed(const Real& constant, const State<Real>& state) const = 0;

  /// The sizes against which round-off in each conserved variable is judged.
  virtual State<Real> scales(const Real& constant, const State<Real>& state) const = 0;

  /// What is wrong with a finite state, such as "a negative depth"; null if it is admissible.
  virtual const char* violation(const State<Real>& state, bool allows_dry) const = 0;

  /// A quick test that so many states are all finite and admissible. Variable c of the first is
  /// at `first[c * stride]`.
  virtual bool are_admissible(const Real* first, Index stride, int variables, Index count,
                              bool allows_dry) const = 0;

  /// `from_inputs` in place, for states that lie so and have all three variables.
  virtual void all_from_inputs(const Real& constant, Real* first, Index stride,
                               Index count) const = 0;

  /// The fastest wave that such states send along an axis, or against it for a `direction` of -1.
  /// Zero if there is none.
  virtual Real fastest_wave(const Real& constant, const Real* first, Index stride, Index count,
                            int axis, int direction) const = 0;

  /// One over the shortest time in which the bottom's pull changes one of so many states by much.
  /// They lie as above, each on a cell of this width and with the size of its slope.
  virtual Real pull_frequency(const Real& constant, const Real& width, const Real* first,
                              Index stride, int variables, const Real* slopes,
                              Index count) const = 0;
};

}  // namespace weir::detail
