// A scheme near a steady state, with its rate.
#pragma once

#include "solvers/driver/simulation.hpp"
#include "verification/disturbances/disturbed.hpp"

namespace weir::detail {

template <class Real>
class DisturbedState final : public Disturbed {
 public:
  /// Throws Breakdown if the scheme cannot take the case's initial state.
  DisturbedState(const RunSpec& spec, double amplitude);

  /// The scheme's own: the fastest wave over the cell width.
  double frequency() const { return frequency_; }

  /// The largest change of the undisturbed state in a step at CFL 1, in units of epsilon times the
  /// scale. NaN if a rate is not finite.
  double residual() const { return residual_; }

  /// How much the disturbance changes the rate.
  Disturbance rate(const Disturbance& disturbance);

  void advance(Disturbance& disturbance) override;

 private:
  void disturb(const Disturbance& disturbance);
  void take_step();
  Disturbance difference(const Field<Real>& field, const Field<Real>& base) const;

  Simulation<Real> simulation_;
  Field<Real> state_;
  Field<Real> rate_;
  std::optional<Field<Real>> stepped_;
  double frequency_ = 0;
  double residual_ = 0;
};

}  // namespace weir::detail
