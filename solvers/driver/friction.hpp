// Adds the friction of the bed to a scheme's rate.
//
// In deep water it is a source like any other, so the stepper keeps its order. Where it would take
// over a quarter of the discharge in one step, the rate is instead that of a backward Euler step.
// Both vanish in the same states, so no steady state depends on the time step.
#pragma once

#include "solvers/equations/physics.hpp"
#include "solvers/numbers/lanes.hpp"
#include "weir/mesh.hpp"

namespace weir::detail {

template <class Real>
class Friction {
 public:
  /// The mesh must have a law. Above second order, cell averages need a quadrature.
  Friction(const Mesh<Real>& mesh, int order);

  /// To the rate of a forward Euler step of the length `dt`. A one-step scheme needs the friction
  /// of the middle of that step.
  void add(const Field<Real>& state, const Real& dt, bool is_whole_step, int threads,
           Field<Real>& rate) const;

  /// Slows the deep water down for a short time, in the ghost cells too.
  void advance(const Real& time, Field<Real>& state) const;

 private:
  template <class V>
  MaskOf<V> is_deep(const V& h, const V& own_mobility) const;
  template <class V>
  State<V> drag_by_quadrature(const Field<Real>& state, Index i, Index j,
                              const State<V>& plain) const;
  template <class V>
  void add_to_cells(const Field<Real>& state, const V& dt, bool is_whole_step, Index i, Index j,
                    Field<Real>& rate) const;

  const Mesh<Real>* mesh_;
  FrictionLaw law_;
  Real g_;
  Real width_;
  Field<Real> roughness_;  ///< of each cell, and then at each of its nodes if they are needed
};

}  // namespace weir::detail
