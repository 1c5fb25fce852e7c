// The generalised minmod limiter, and the options of the second-order schemes that use it.
#pragma once

#include "solvers/numbers/vec.hpp"
#include "weir/claims.hpp"
#include "weir/error.hpp"

namespace weir::detail {

inline Option minmod_option() {
  return {"theta", "1.3", {}, "the parameter of the minmod limiter, from 1 to 2", true};
}

inline Option dry_option() {
  return {"dry", "1e-8", {}, "the depth below which a cell is dry", true, {.depth = 1}};
}

template <class Real>
Real minmod_parameter(const Options& options) {
  Real theta = from_decimal<Real>(options.at("theta"));
  if (theta < Real(1) || theta > Real(2)) throw InputError("option theta must lie from 1 to 2");
  return theta;
}

/// The change over half a cell, from the differences on both sides of it.
template <class V>
V half_minmod(const Vec<V, 2>& d, const V& theta) {
  const V central = ratio<V>(1, 2) * (d[0] + d[1]);
  const V rising = smaller(V(theta * smaller(d[0], d[1])), central);
  const V falling = larger(V(theta * larger(d[0], d[1])), central);
  return ratio<V>(1, 2) * (larger(rising, ratio<V>(0)) + smaller(falling, ratio<V>(0)));
}

}  // namespace weir::detail
