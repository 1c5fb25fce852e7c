#include "solvers/driver/discharges.hpp"

#include "solvers/equations/hydraulics.hpp"
#include "solvers/grid/cell_state.hpp"

namespace weir::detail {
namespace {

// One for each line, along the axis; none if the scheme does not tell them.
template <class Real>
std::span<const Real> told_fluxes(const Scheme<Real>& scheme, const Mesh<Real>& mesh, int axis,
                                  int side) {
  if (mesh.dimensions() == 2) return scheme.side_flux(axis, side);
  const std::span<const Real> all = scheme.mass_flux();
  return all.empty() ? all : side == 0 ? all.first(1) : all.last(1);
}

}  // namespace

template <class Real>
Discharges<Real>::Discharges(const Problem<Real>& problem, const Mesh<Real>& mesh,
                             const Boundaries<Real>& boundaries, const Scheme<Real>& scheme,
                             const SchemeEntry& entry, const Options& options)
    : mesh_(&mesh), scheme_(&scheme), ends_(boundaries.discharge_ends()), missing_(ends_.size()) {
  for (const GivenEnd<Real>* given : ends_) {
    const int axis = given->end().axis;
    if (!gauges_[axis] && told_fluxes(scheme, mesh, axis, 0).empty())
      gauges_[axis] = std::make_unique<FluxGauge<Real>>(problem, mesh, axis, entry, options);
  }
}

template <class Real>
void Discharges<Real>::impose(const Stage<Real>& stage, const Real& side_time,
                              const Field<Real>& state, Field<Real>& rate) {
  const std::array is_known{!gauges_[0] || gauges_[0]->compare(stage, state),
                            !gauges_[1] || gauges_[1]->compare(stage, state)};
  for (std::size_t k = 0; k < ends_.size(); ++k) {
    const LineEnd& end = ends_[k]->end();
    missing_[k] = Real(0);
    if (!is_known[end.axis]) continue;
    const Real inflow = end.inward(ends_[k]->discharge(side_time));
    const Real missing = gauges_[end.axis]
                             ? gauges_[end.axis]->shortfall(end, inflow, state, rate)
                             : Real(inflow - end.inward(told_fluxes(*scheme_, *mesh_, end.axis,
                                                                    end.side)[end.across]));
    const State<Real> last = state_at(state, end.cell(*mesh_));
    const Real scale = abs(last[end.normal()]) + critical_discharge(mesh_->gravity(), last[0]);
    if (abs(missing) > Real(kFluxRoundings) * epsilon<Real>() * scale) missing_[k] = missing;
  }
  // Only now, since a cell in a corner lies beside two sides.
  for (std::size_t k = 0; k < ends_.size(); ++k) {
    const auto [i, j] = ends_[k]->end().cell(*mesh_);
    rate(0, i, j) += missing_[k] / mesh_->width(ends_[k]->end().axis);
  }
}

template <class Real>
void Discharges<Real>::require_supply(const Real& side_time, const Field<Real>& state) const {
  for (const GivenEnd<Real>* given : ends_)
    given->require_supply(side_time, state_at(state, given->end().cell(*mesh_)));
}

#define WEIR_INSTANTIATE(Real) template class Discharges<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
