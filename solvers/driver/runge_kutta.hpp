// Explicit Runge-Kutta methods, written as increments of the old state. The usual convex form
// of SSP-RK3 rounds 1/3 and 2/3, and so drifts even when every rate is exactly zero.
#pragma once

#include <string>
#include <vector>

#include "support/text/names.hpp"
#include "weir/number.hpp"

namespace weir::detail {

/// The stepper of a scheme that takes a whole step itself, and gives its change over its length.
inline constexpr const char* kOneStep = "one-step";

/// The state after a stage is the old one plus dt / `divisor` times the weighted sum of the rates
/// so far. Where the table has small fractions, these are whole numbers.
struct StepperStage {
  std::vector<Quad> weights;
  Quad divisor = 1;
};

struct Stepper {
  std::string name;
  int order;  ///< 0 where it is the scheme's
  std::vector<StepperStage> stages;
};

/// Of the Runge-Kutta methods, built-in and registered.
Names stepper_names();

/// One of those, or `kOneStep`. Throws InputError.
const Stepper& find_stepper(const std::string& name);

}  // namespace weir::detail
