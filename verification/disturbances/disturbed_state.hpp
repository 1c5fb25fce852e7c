// A scheme near a steady state, as maps of the disturbance alone.
#pragma once

#include <vector>

#include "solvers/driver/simulation.hpp"
#include "verification/run/run.hpp"

namespace weir::detail {

/// One number for each variable of each wet cell, in units of that variable's scale.
using Disturbance = std::vector<double>;

/// The largest root mean square that a disturbance may have.
inline constexpr double kLargestNoise = 1000;

/// Noise with a root mean square near 1, the same on every machine.
Disturbance noise(std::size_t size, unsigned seed);

double root_mean_square(const Disturbance& disturbance);

template <class Real>
class DisturbedState {
 public:
  /// Disturbances are added to the case's initial state in multiples of `amplitude`, which is a
  /// power of two. Throws Breakdown if the scheme cannot take that state.
  DisturbedState(const RunSpec& spec, double amplitude);

  std::size_t size() const { return unknowns_.size(); }

  /// The scheme's own: the fastest wave over the cell width.
  double frequency() const { return frequency_; }

  double time_step() const { return time_step_; }

  /// The largest change of the undisturbed state in a step at CFL 1, in units of epsilon times the
  /// scale. NaN if a rate is not finite.
  double residual() const { return residual_; }

  /// How much the disturbance changes the rate.
  Disturbance rate(const Disturbance& disturbance);

  /// Replaces it by what it has become one step later. Throws Breakdown.
  void step(Disturbance& disturbance);

  /// On the grid, with zeros in dry cells.
  SolutionPtr as_solution(const Disturbance& disturbance) const;

 private:
  struct Unknown {
    int variable;
    Index i;
    Index j;
    double scale;
  };

  void disturb(const Disturbance& disturbance);
  void take_step();
  Disturbance difference(const Field<Real>& field, const Field<Real>& base) const;

  Simulation<Real> simulation_;
  double amplitude_;
  SolutionPtr start_;
  std::vector<Unknown> unknowns_;
  Field<Real> state_;
  Field<Real> rate_;
  std::optional<Field<Real>> stepped_;
  double frequency_ = 0;
  double time_step_ = 0;
  double residual_ = 0;
};

}  // namespace weir::detail
