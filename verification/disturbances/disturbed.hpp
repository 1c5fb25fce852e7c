// A solver near a steady state, as a map of the disturbance alone.
#pragma once

#include <vector>

#include "verification/run/run.hpp"
#include "weir/error.hpp"

namespace weir::detail {

/// One number for each variable of each wet cell, in units of that variable's scale.
using Disturbance = std::vector<double>;

/// The largest root mean square that a disturbance may have.
inline constexpr double kLargestNoise = 1000;

/// Noise with a root mean square near 1, the same on every machine.
Disturbance noise(std::size_t size, unsigned seed);

double root_mean_square(const Disturbance& disturbance);

/// The solver cannot show what becomes of small disturbances.
struct Unmeasurable : InputError {
  using InputError::InputError;
};

class Disturbed {
 public:
  virtual ~Disturbed() = default;

  std::size_t size() const { return unknowns_.size(); }

  double time_step() const { return time_step_; }

  /// The steps that `advance` takes.
  std::int64_t stride() const { return stride_; }

  /// Replaces it by what it has become. Throws Breakdown.
  virtual void advance(Disturbance& disturbance) = 0;

  /// On the grid, with zeros in dry cells.
  SolutionPtr as_solution(const Disturbance& disturbance) const;

 protected:
  /// Disturbances are added to the case's initial state in multiples of `amplitude`, which is a
  /// power of two.
  Disturbed(const RunSpec& spec, double amplitude);

  struct Unknown {
    int variable;
    Index i;
    Index j;
    double unit;  ///< the amplitude times the scale
  };

  SolutionPtr start_;  ///< in double
  std::vector<Unknown> unknowns_;
  double time_step_ = 0;
  std::int64_t stride_ = 1;
};

}  // namespace weir::detail
