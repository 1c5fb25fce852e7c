#include "solvers/driver/ghost_cells.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "solvers/equations/depth_from_energy.hpp"
#include "solvers/grid/cell_state.hpp"
#include "solvers/grid/discretise.hpp"
#include "solvers/numbers/quadrature.hpp"
#include "weir/error.hpp"
#include "weir/wide.hpp"

namespace weir::detail {
namespace {

bool prescribes_values(BoundaryType type) {
  return type == BoundaryType::discharge || type == BoundaryType::depth ||
         type == BoundaryType::inflow;
}

// Of two sides, this decides which fills their corner, whatever their axes. One that copies cells
// goes before one that is given values.
int precedence(BoundaryType type) {
  return type <= BoundaryType::open ? 0 : -static_cast<int>(type);
}

}  // namespace

template <class Real>
Boundaries<Real>::Boundaries(const Problem<Real>& problem, const Mesh<Real>& mesh)
    : problem_(&problem), mesh_(&mesh) {
  for (int axis = 0; axis < mesh.dimensions(); ++axis) {
    for (int side = 0; side < 2; ++side) {
      for (Index across = 0; across < mesh.cells(1 - axis); ++across)
        ends_.push_back(make_end(axis, side, across));
    }
  }
  // The corners come last, since they continue ghost cells.
  for (int corner = 0; corner < (mesh.dimensions() == 2 ? 4 : 0); ++corner) {
    const std::array sides{corner % 2, corner / 2};
    const int axis = precedence(problem.boundaries[0][sides[0]].type) >
                             precedence(problem.boundaries[1][sides[1]].type)
                         ? 0
                         : 1;
    for (Index beyond = 1; beyond <= mesh.ghosts(1 - axis); ++beyond)
      ends_.push_back(make_end(axis, sides[axis],
                               sides[1 - axis] == 0 ? -beyond : mesh.cells(1 - axis) - 1 + beyond));
  }
  has_inlet_ = std::ranges::any_of(ends_, [&](const End& end) { return is_inlet(end); });
}

template <class Real>
bool Boundaries<Real>::is_inlet(const End& end) const {
  const BoundaryType type = problem_->boundaries[end.axis][end.side].type;
  return prescribes_values(type) || (type == BoundaryType::exact && mesh_->dimensions() == 1);
}

template <class Real>
Real Boundaries<Real>::inlet_frequency(const Field<Real>& state) const {
  Real frequency(0);
  for (const End& end : ends_) {
    if (!is_inlet(end)) continue;
    const State<Real> ghost = state_at(state, cell(end, 1));
    const Real inflow = inward(end, ghost[1 + end.axis]);
    if (ghost[0] <= Real(0) || inflow < Real(0)) continue;
    const Real speed =
        inflow / ghost[0] + problem_->physics().sound_speed(problem_->constant, ghost);
    frequency = larger(Real(speed / mesh_->width(end.axis)), frequency);
  }
  return frequency;
}

template <class Real>
auto Boundaries<Real>::make_end(int axis, int side, Index across) const -> End {
  End end{axis, side, across};
  const Mesh<Real>& mesh = *mesh_;
  const BoundaryType type = problem_->boundaries[axis][side].type;
  if (type == BoundaryType::fixed) {
    for (Index beyond = 1; beyond <= mesh.ghosts(axis); ++beyond) {
      const auto [i, j] = cell(end, beyond);
      end.frozen.push_back(discretise_cell(*problem_, mesh, problem_->initial, Real(0), i, j));
    }
  }
  if (!prescribes_values(type)) return end;

  const auto [i, j] = cell(end, 0);
  if (type == BoundaryType::discharge) {
    const State<Real> first = discretise_cell(*problem_, mesh, problem_->initial, Real(0), i, j);
    if (first[0] > Real(0)) end.first_inflow_speed = inward(end, first[1 + axis]) / first[0];
  }
  const bool flat = mesh.sampling() == Sampling::average_edge_bottom;
  for (const auto& y : cell_rule<Real>(mesh.sampling(), mesh.dimensions() == 2)) {
    for (const auto& x : cell_rule<Real>(mesh.sampling(), !flat)) {
      std::array<Spot<Real>, 2> at{{{i, x.offset}, {j, y.offset}}};
      const Real bottom = flat ? mesh.cell_bottom()(0, i, j) : mesh.bottom(at[0], at[1]);
      at[axis].offset = Real(side == 0 ? -1 : 1) / Real(2);
      const Place<Real> boundary{mesh.position(0, at[0]), mesh.position(1, at[1]), Real(0),
                                 mesh.bottom(at[0], at[1])};
      end.nodes.push_back({boundary, bottom, x.weight * y.weight});
    }
  }
  return end;
}

// The cell that lies `beyond` cells outside the last one.
template <class Real>
std::array<Index, 2> Boundaries<Real>::cell(const End& end, Index beyond) const {
  const Index along = end.side == 0 ? -beyond : mesh_->cells(end.axis) - 1 + beyond;
  return end.axis == 0 ? std::array{along, end.across} : std::array{end.across, along};
}

template <class Real>
void Boundaries<Real>::fill(const Real& time, Field<Real>& state) const {
  for (const End& end : ends_) {
    for (Index beyond = 1; beyond <= mesh_->ghosts(end.axis); ++beyond) {
      const State<Real> value = ghost(end, beyond, time, state);
      const auto [i, j] = cell(end, beyond);
      for (int c = 0; c < state.components(); ++c) state(c, i, j) = value[c];
    }
  }
}

template <class Real>
State<Real> Boundaries<Real>::ghost(const End& end, Index beyond, const Real& time,
                                    const Field<Real>& state) const {
  switch (problem_->boundaries[end.axis][end.side].type) {
    case BoundaryType::periodic:
      return state_at(state, cell(end, beyond - mesh_->cells(end.axis)));
    case BoundaryType::wall: {
      State<Real> mirrored = state_at(state, cell(end, 1 - beyond));
      mirrored[1 + end.axis] = -mirrored[1 + end.axis];
      return mirrored;
    }
    case BoundaryType::fixed:
      return end.frozen[beyond - 1];
    case BoundaryType::exact: {
      const auto [i, j] = cell(end, beyond);
      return discretise_cell(*problem_, *mesh_, problem_->exact, time, i, j);
    }
    default: {
      const State<Real> inner = state_at(state, cell(end, beyond - 1));
      return beyond == 1 && !end.nodes.empty() ? prescribe(end, time, inner) : inner;
    }
  }
}

// Sets the prescribed variables and copies the rest. A depth is given at the boundary itself,
// while the ghost cells stand on the last cell's bottom. Carrying it there at constant energy
// keeps every steady state, whatever the slope.
template <class Real>
State<Real> Boundaries<Real>::prescribe(const End& end, const Real& time, State<Real> last) const {
  const Boundary<Real>& boundary = problem_->boundaries[end.axis][end.side];
  const DepthMap<Real> map(problem_->constant);
  const int normal = 1 + end.axis;
  if (boundary.type == BoundaryType::depth) {
    const bool leaving = end.side == 0 ? last[normal] < Real(0) : last[normal] > Real(0);
    if (leaving && map.is_supercritical(last[0], last[normal] / last[0])) return last;
  }

  Mean<Real> depth;
  Mean<Real> discharge;
  for (const BoundaryNode& node : end.nodes) {
    Place<Real> place = node.boundary;
    place.t = time;
    const Real m = boundary.discharge ? boundary.discharge(place) : last[normal];
    Real h = boundary.depth ? boundary.depth(place) : last[0];
    if (boundary.depth && node.bottom != place.b && h > Real(0)) {
      const Real u = m / h;
      h = map.depth(m, map.head(h, u, place.b), node.bottom, map.is_supercritical(h, u));
    }
    depth.add(node.weight, h);
    discharge.add(node.weight, m);
  }
  if (boundary.type == BoundaryType::inflow) last = {};
  last[0] = depth.value();
  last[normal] = discharge.value();

  // A discharge alone cannot drive supercritical water in. Into a dry or shallow channel it enters
  // at the critical depth, unless the inflow was supercritical from the start.
  const Real inflow = inward(end, last[normal]);
  if (boundary.type == BoundaryType::discharge && inflow > Real(0) &&
      cube(last[0]) * problem_->constant < square(inflow)) {
    Real least = map.critical_depth(inflow);
    if (end.first_inflow_speed * least > inflow) least = inflow / end.first_inflow_speed;
    last[0] = larger(last[0], least);
  }
  if (boundary.type == BoundaryType::inflow && inflow > Real(0) && last[0] == Real(0))
    throw InputError(
        fmt::format("at t = {:.6g} an inflow has a discharge but no depth", to_double(time)));
  return last;
}

#define WEIR_INSTANTIATE(Real) template class Boundaries<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
