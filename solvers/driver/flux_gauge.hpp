// Measures the mass flux through the sides of a scheme that does not tell it.
//
// No mass crosses a wall. So the flux through a side is what the cells beside it gain, less what
// they would gain with a wall in its place. A leak inside the domain is in both, and stays.
#pragma once

#include <memory>
#include <vector>

#include "solvers/grid/line_end.hpp"
#include "weir/scheme.hpp"

namespace weir::detail {

/// A flux that is this near to the discharge has only been rounded. To add that rounding in every
/// stage would make a steady flow drift.
inline constexpr int kFluxRoundings = 16;

template <class Real>
class FluxGauge {
 public:
  /// For the sides of one axis that are given a discharge.
  FluxGauge(const Problem<Real>& problem, const Mesh<Real>& mesh, int axis,
            const SchemeEntry& scheme, const Options& options);

  /// Asks the scheme for the rate between walls. False if it cannot take that state: water that
  /// leaves a wall fast enough leaves it dry.
  bool compare(const Stage<Real>& stage, const Field<Real>& state);

  /// By how much the flux into the domain falls short of `inflow`, from the scheme's own rate at
  /// the state that was compared.
  Real shortfall(const LineEnd& end, const Real& inflow, const Field<Real>& state,
                 const Field<Real>& rate) const;

 private:
  bool leaves_wall_dry(const Field<Real>& state) const;

  Mesh<Real> mesh_;  ///< with walls
  std::unique_ptr<Scheme<Real>> scheme_;
  bool takes_dry_land_;
  std::vector<LineEnd> walls_;  ///< with the lines through the corners
  Field<Real> state_;
  Field<Real> rate_;
};

}  // namespace weir::detail
