// Relations of open-channel flow, for a unit of width.
#pragma once

#include "solvers/numbers/lanes.hpp"

namespace weir::detail {

/// That of water which runs as fast as its waves.
template <class Real>
Real critical_discharge(const Real& g, const Real& depth) {
  return depth * sqrt(g * depth);
}

/// The depth behind a hydraulic jump that stands still.
template <class Real>
Real conjugate_depth(const Real& g, const Real& depth, const Real& discharge) {
  return (sqrt(depth * depth + Real(8) * discharge * (discharge / depth) / g) - depth) / Real(2);
}

}  // namespace weir::detail
