// An initial-boundary value problem, as functions in the working precision.
#pragma once

#include <array>
#include <functional>
#include <vector>

#include "weir/claims.hpp"

namespace weir::detail {

/// The conserved variables at one place; shallow water in one dimension leaves the last unused.
template <class Real>
using State = std::array<Real, 3>;

/// Where and when a state is asked for. `b` is the bottom there as the scheme sees it, which is
/// how each scheme gets its own discrete form of an equilibrium.
template <class Real>
struct Place {
  Real x = Real(0);
  Real y = Real(0);
  Real t = Real(0);
  Real b = Real(0);
};

template <class Real>
using StateFunction = std::function<State<Real>(const Place<Real>&)>;

template <class Real>
using ValueFunction = std::function<Real(const Place<Real>&)>;

enum class BoundaryType { periodic, wall, open, fixed, exact, discharge, depth, inflow };

template <class Real>
struct Boundary {
  BoundaryType type = BoundaryType::open;
  ValueFunction<Real> depth{};
  ValueFunction<Real> discharge{};  ///< along the axis, so negative for inflow from the right
};

template <class Real>
struct Problem {
  Equations equations = Equations::shallow_water;
  int dimensions = 1;
  Real gravity = Real(0);
  Real gamma = Real(0);
  std::array<std::array<Real, 2>, 2> domain{};  ///< [axis][lower, upper]

  Real datum = Real(0);
  ValueFunction<Real> bottom;  ///< above the datum
  std::array<ValueFunction<Real>, 2> slope;
  std::array<std::vector<Real>, 2> breaks;  ///< sorted places where a formula jumps or has a kink

  StateFunction<Real> initial;
  StateFunction<Real> steady;   ///< that the flow starts near or settles to; may be empty
  StateFunction<Real> forcing;  ///< added to the rate; may be empty
  StateFunction<Real> exact;    ///< may be empty
  std::array<std::array<Boundary<Real>, 2>, 2> boundaries;  ///< [axis][lower, upper]
};

}  // namespace weir::detail
