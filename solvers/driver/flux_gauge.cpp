#include "solvers/driver/flux_gauge.hpp"

#include <algorithm>

#include "solvers/driver/simulation.hpp"
#include "solvers/equations/hydraulics.hpp"
#include "solvers/grid/cell_state.hpp"

namespace weir::detail {
namespace {

constexpr int kUnevennessFactor = 8;

template <class Real>
std::shared_ptr<const Problem<Real>> with_walls(const Problem<Real>& problem, int axis) {
  const auto walled = std::make_shared<Problem<Real>>(problem);
  for (Boundary<Real>& side : walled->boundaries[axis]) {
    if (side.discharge) side = {BoundaryType::wall};
  }
  return walled;
}

}  // namespace

template <class Real>
FluxGauge<Real>::FluxGauge(const Problem<Real>& problem, const Mesh<Real>& mesh, int axis,
                           const SchemeEntry& scheme, const Options& options)
    : mesh_(with_walls(problem, axis), {mesh.cells(0), mesh.cells(1)}, mesh.sampling(),
            mesh.ghosts()),
      scheme_(scheme.make(mesh_, options)),
      takes_dry_land_(scheme.claims().positive),
      state_(mesh_.make_field(mesh_.components())),
      rate_(state_) {
  for (int side = 0; side < 2; ++side) {
    if (!problem.boundaries[axis][side].discharge) continue;
    const Index ghosts = mesh.ghosts(1 - axis);
    for (Index across = -ghosts; across < mesh.cells(1 - axis) + ghosts; ++across)
      walls_.push_back({axis, side, across});
  }
}

template <class Real>
bool FluxGauge<Real>::leaves_wall_dry(const Field<Real>& state) const {
  return std::ranges::any_of(walls_, [&](const LineEnd& end) {
    const State<Real> last = state_at(state, end.cell(mesh_));
    return end.inward(last[end.normal()]) >= Real(2) * critical_discharge(mesh_.gravity(), last[0]);
  });
}

template <class Real>
bool FluxGauge<Real>::compare(const Stage<Real>& stage, const Field<Real>& state) {
  if (!takes_dry_land_ && leaves_wall_dry(state)) return false;
  state_ = state;
  for (const LineEnd& end : walls_) {
    for (Index beyond = 1; beyond <= mesh_.ghosts(); ++beyond)
      set_state(state_, end.cell(mesh_, beyond),
                end.mirrored(state_at(state, end.cell(mesh_, 1 - beyond))));
  }
  try {
    scheme_->rate(stage, state_, rate_);
    return true;
  } catch (const BrokenCell&) {
    return false;
  }
}

// A scheme that is not quite symmetric lets something through a wall. That must not be taken for a
// shortfall, least of all in a steady flow, so none counts that the flow beside the side cannot
// explain.
template <class Real>
Real FluxGauge<Real>::shortfall(const LineEnd& end, const Real& inflow, const Field<Real>& state,
                                const Field<Real>& rate) const {
  const auto at = [&](const Field<Real>& field, int c, Index beyond) {
    const auto [i, j] = end.cell(mesh_, beyond);
    return field(c, i, j);
  };
  const Real width = mesh_.width(end.axis);
  Real missing = inflow;
  Real terms(0);
  Real unevenness =
      abs(at(state, 0, 1) - at(state, 0, 0)) * sqrt(mesh_.gravity() * at(state, 0, 1));
  for (Index k = 0; k < std::min(mesh_.ghosts(), (mesh_.cells(end.axis) + 1 - end.side) / 2); ++k) {
    missing -= width * (at(rate, 0, -k) - at(rate_, 0, -k));
    terms += width * abs(at(rate, 0, -k));
    unevenness += abs(end.inward(at(state, end.normal(), -k)) - inflow);
  }
  const bool is_explained = abs(missing) <= Real(kUnevennessFactor) * (unevenness + terms);
  return is_explained && abs(missing) > Real(kFluxRoundings) * epsilon<Real>() * terms ? missing
                                                                                       : Real(0);
}

#define WEIR_INSTANTIATE(Real) template class FluxGauge<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
