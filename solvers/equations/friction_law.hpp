// The friction of the bed. The discharge q loses q |q| / m, or by the linear law q / m, where the
// mobility m depends on the depth. Unlike its inverse it stays finite as the water runs out.
#pragma once

#include "solvers/equations/physics.hpp"
#include "solvers/numbers/real.hpp"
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

template <class Real>
Real mobility(FrictionLaw law, const Real& roughness, const Real& h) {
  if (law == FrictionLaw::linear) return Real(1) / roughness;
  return (law == FrictionLaw::manning ? Real(h * h * cbrt(h)) : Real(h * h)) / roughness;
}

/// What stands over the mobility, beside q itself.
template <class Real>
Real pull(FrictionLaw law, const Real& hu, const Real& hv) {
  if (law == FrictionLaw::linear) return Real(1);
  return hv == Real(0) ? Real(abs(hu)) : Real(sqrt(hu * hu + hv * hv));
}

/// What each variable loses in a unit of time.
template <class Real>
State<Real> drag(FrictionLaw law, const Real& roughness, const State<Real>& state) {
  const auto& [h, hu, hv] = state;
  if (h <= Real(0) || roughness == Real(0)) return {};
  const Real decay = pull(law, hu, hv) / mobility(law, roughness, h);
  return {Real(0), decay * hu, decay * hv};
}

}  // namespace weir::detail
