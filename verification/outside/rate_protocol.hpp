// Mode "rate": a scheme that asks another program for each right-hand side.
#pragma once

#include "verification/outside/outside_solver.hpp"
#include "weir/scheme.hpp"

namespace weir::detail {

/// Its `rate` throws Breakdown if the program misbehaves. A request holds all that the answer
/// depends on, so one process serves run after run. That of a whole program makes no scheme.
SchemeEntry rate_scheme(const OutsideSolver& solver);

/// At each edge of a row, from that before cell `first` to that after `last`: the mean of both
/// sides.
template <class Real>
std::vector<Real> edge_bottom(const Mesh<Real>& mesh, Index first, Index last) {
  const Real half = Real(1) / Real(2);
  std::vector<Real> edges;
  for (Index i = first; i <= last + 1; ++i)
    edges.push_back(half * (mesh.bottom({i - 1, half}) + mesh.bottom({i, -half})));
  return edges;
}

}  // namespace weir::detail
