// The friction of the bed. The discharge q loses q |q| / m, or by the linear law q / m, where the
// mobility m depends on the depth. Unlike its inverse it stays finite as the water runs out.
#pragma once

#include "solvers/equations/physics.hpp"
#include "solvers/numbers/cube_root.hpp"
#include "solvers/numbers/lanes.hpp"
#include "support/text/names.hpp"
#include "weir/claims.hpp"

namespace weir::detail {

/// In the order of `FrictionLaw`.
inline const Names& friction_names() {
  static const Names names{"manning", "darcy-weisbach", "chezy", "linear"};
  return names;
}

inline const std::string& name_of(FrictionLaw law) {
  return friction_names()[static_cast<int>(law)];
}

/// A power of the depth over the mobility.
template <class Real>
Real roughness(FrictionLaw law, const Real& coefficient, const Real& g) {
  if (law == FrictionLaw::manning) return g * coefficient * coefficient;
  if (law == FrictionLaw::chezy) return g / (coefficient * coefficient);
  return law == FrictionLaw::darcy_weisbach ? Real(coefficient / Real(8)) : coefficient;
}

template <class V>
V mobility(FrictionLaw law, const V& roughness, const V& h) {
  if (law == FrictionLaw::linear) return ratio<V>(1) / roughness;
  return (law == FrictionLaw::manning ? V(h * h * cube_root(h)) : V(h * h)) / roughness;
}

/// What stands over the mobility, beside q itself.
template <class V>
V pull(FrictionLaw law, const V& hu, const V& hv) {
  if (law == FrictionLaw::linear) return ratio<V>(1);
  const MaskOf<V> is_along_x = hv == ratio<V>(0);
  return all(is_along_x) ? V(abs(hu)) : select(is_along_x, V(abs(hu)), V(sqrt(hu * hu + hv * hv)));
}

/// What each variable loses in a unit of time.
template <class V>
State<V> drag(FrictionLaw law, const V& roughness, const State<V>& state) {
  const V zero = ratio<V>(0);
  const V decay = select(state[0] <= zero || roughness == zero, zero,
                         V(pull(law, state[1], state[2]) / mobility(law, roughness, state[0])));
  return {zero, decay * state[1], decay * state[2]};
}

}  // namespace weir::detail
