// A whole program near a steady state, started anew from each disturbed state.
#pragma once

#include "verification/disturbances/disturbed.hpp"

namespace weir::detail {

class DisturbedProgram final : public Disturbed {
 public:
  DisturbedProgram(const RunSpec& spec, double amplitude, std::int64_t stride);

  /// Throws Unmeasurable if the program writes too few digits.
  void advance(Disturbance& disturbance) override;

 private:
  RunResult from(const Disturbance& disturbance) const;

  RunSpec spec_;
  SolutionPtr undisturbed_;  ///< after a stride
};

}  // namespace weir::detail
