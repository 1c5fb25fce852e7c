#include "verification/disturbances/jacobian.hpp"

#include <algorithm>

#include "verification/measure/verdict_rules.hpp"

namespace weir::detail {

// The changes by three disturbances that sum to zero must do so too. A switch may fall the same way
// for one such set by chance, but not for eight.
bool has_jacobian(DisturbedState<Quad>& state) {
  for (unsigned seed = 0; seed < 16; seed += 2) {
    std::array all{noise(state.size(), seed), noise(state.size(), seed + 1),
                   Disturbance(state.size())};
    for (std::size_t k = 0; k < state.size(); ++k) all[2][k] = -(all[0][k] + all[1][k]);
    for (Disturbance& one : all) one = state.rate(one);
    for (std::size_t k = 0; k < state.size(); ++k) {
      const double misfit = abs(all[0][k] + all[1][k] + all[2][k]) / state.frequency();
      if (is_worse(misfit, kNeutralGrowth / 10)) return false;
    }
  }
  return true;
}

std::vector<Disturbance> jacobian_of(DisturbedState<Quad>& state) {
  std::vector<Disturbance> columns;
  for (std::size_t k = 0; k < state.size(); ++k) {
    Disturbance unit(state.size());
    unit[k] = 1;
    for (double& entry : columns.emplace_back(state.rate(unit))) entry /= state.frequency();
  }
  return columns;
}

}  // namespace weir::detail
