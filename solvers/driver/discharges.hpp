// Makes the mass flux through a side the discharge that it is given. Ghost cells alone would let
// that in only to first order.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "solvers/driver/flux_gauge.hpp"
#include "solvers/driver/ghost_cells.hpp"

namespace weir::detail {

template <class Real>
class Discharges {
 public:
  /// `scheme` is the one that `entry` made for this mesh.
  Discharges(const Problem<Real>& problem, const Mesh<Real>& mesh,
             const Boundaries<Real>& boundaries, const Scheme<Real>& scheme,
             const SchemeEntry& entry, const Options& options);

  /// Corrects the rate that the scheme has just given, for the discharges at `side_time`. The
  /// stage's step must be chosen.
  void impose(const Stage<Real>& stage, const Real& side_time, const Field<Real>& state,
              Field<Real>& rate);

  /// Throws InputError if a side is to let out more than can reach it.
  void require_supply(const Real& side_time, const Field<Real>& state) const;

 private:
  const Mesh<Real>* mesh_;
  const Scheme<Real>* scheme_;
  std::vector<const GivenEnd<Real>*> ends_;
  std::array<std::unique_ptr<FluxGauge<Real>>, 2> gauges_;  ///< where the scheme tells no flux
  std::vector<Real> missing_;                               ///< at each end
};

}  // namespace weir::detail
