// An initial-boundary value problem, as functions in the working precision.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <vector>

#include "solvers/equations/balance_law.hpp"
#include "solvers/grid/place_function.hpp"

namespace weir::detail {

enum class BoundaryType { periodic, wall, open, fixed, exact, discharge, depth, inflow };

/// Whether such a side is given values, or an exact solution, that may let fast water in.
inline bool is_inlet(BoundaryType type) {
  using enum BoundaryType;
  return type == exact || type == discharge || type == depth || type == inflow;
}

/// How nearly straight a side's value must run through a time step.
struct Straightness {
  double share = 0;       ///< of its change since t = 0, by which it may bend
  double resolution = 0;  ///< of the time, relative to it
  double negligible = 0;  ///< a bend that never counts

  /// The distance from a time at which a value is surely that of one side of a jump there.
  double margin(double time) const { return resolution * time + 1e-30; }
};

/// Gives the latest time up to `until` to which a value runs that straight from the time of a
/// place. The place is in the case's own coordinates, with the bottom's true height.
using Course = std::function<double(const Place<double>& from, double until, const Straightness&)>;

template <class Real>
struct Boundary {
  BoundaryType type = BoundaryType::open;
  ValueFunction<Real> depth{};
  ValueFunction<Real> discharge{};  ///< along the axis, so negative for inflow from the right
  Course depth_course{};            ///< each is empty unless its value changes in time
  Course discharge_course{};
  bool varies_along = false;   ///< the side
  std::vector<Real> breaks{};  ///< the places along it where the discharge jumps or has a kink
};

template <class Real>
struct Problem {
  Equations equations = Equations::shallow_water;
  int dimensions = 1;
  Real constant = Real(0);                      ///< of the law: g or gamma
  std::array<std::array<Real, 2>, 2> domain{};  ///< [axis][lower, upper]

  std::array<double, 2> origin{};  ///< from which positions are measured; output adds it back
  Real datum = Real(0);
  ValueFunction<Real> bottom;  ///< above the datum
  std::array<ValueFunction<Real>, 2> slope;
  std::array<std::vector<Real>, 2> breaks;  ///< sorted places where a formula jumps or has a kink

  FrictionLaw friction_law{};
  ValueFunction<Real> friction;  ///< its coefficient; may be empty

  std::array<std::optional<Real>, 2> crest{};  ///< where the initial flow changes its regime

  StateFunction<Real> initial;
  StateFunction<Real> steady;   ///< that the flow starts near or settles to; may be empty
  StateFunction<Real> forcing;  ///< added to the rate; may be empty. It finds the bottom itself
  StateFunction<Real> exact;    ///< may be empty
  StateFunction<Real> lake;     ///< the lake at rest that it starts from, if any
  std::array<std::array<Boundary<Real>, 2>, 2> boundaries;  ///< [axis][lower, upper]
  bool boundaries_move = false;                             ///< their values change in time

  const Physics<Real>& physics() const { return law_of(equations).template physics<Real>(); }
};

/// Point values lie at cell centres, except along a periodic axis.
inline bool lies_on_nodes(bool averages, bool periodic) { return !averages && periodic; }

/// "x = 1.5", or "x = 1.5, y = 2".
std::string describe_place(double x, double y, int dimensions);

}  // namespace weir::detail
