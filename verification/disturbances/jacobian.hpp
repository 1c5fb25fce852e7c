// The derivative of a scheme's rate at a steady state, by differences in quad.
#pragma once

#include "verification/disturbances/disturbed_state.hpp"

namespace weir::detail {

/// Half of quad's digits, so that curvature and rounding both leave an error of double's size.
inline constexpr double kJacobianStep = 0x1p-56;

/// Whether the rate is linear in small disturbances. A limiter or a critical point spoils that.
bool has_jacobian(DisturbedState<Quad>& state);

/// By columns, in units of the state's frequency.
std::vector<Disturbance> jacobian_of(DisturbedState<Quad>& state);

}  // namespace weir::detail
