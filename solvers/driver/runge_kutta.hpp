// Explicit Runge-Kutta methods, written as increments of the old state. The usual convex form
// of SSP-RK3 rounds 1/3 and 2/3, and so drifts even when every rate is exactly zero.
#pragma once

#include <string>
#include <vector>

#include "support/text/names.hpp"

namespace weir::detail {

/// A stage evaluates the rate k and adds `weight` times it to a running sum. The next state is
/// the old one plus dt / `divisor` times k, or times the sum if `uses_sum`.
struct StepperStage {
  int half_steps;  ///< the stage's time after the start of the step, in units of dt / 2
  int weight;
  int divisor;
  bool uses_sum;
};

struct Stepper {
  std::string name;
  int order;
  std::vector<StepperStage> stages;
};

inline const std::vector<Stepper>& steppers() {
  static const std::vector<Stepper> all{
      {"rk4", 4, {{0, 1, 2, false}, {1, 2, 2, false}, {1, 2, 1, false}, {2, 1, 6, true}}},
      {"ssp-rk3", 3, {{0, 1, 1, true}, {2, 1, 4, true}, {1, 4, 6, true}}},
      {"euler", 1, {{0, 1, 1, true}}}};
  return all;
}

inline Names stepper_names() {
  Names names;
  for (const auto& stepper : steppers()) names.push_back(stepper.name);
  return names;
}

inline const Stepper& find_stepper(const std::string& name) {
  return steppers()[index_of("stepper", name, stepper_names())];
}

}  // namespace weir::detail
