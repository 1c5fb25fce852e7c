#include "solvers/driver/ghost_cells.hpp"

#include "solvers/grid/cell_state.hpp"
#include "solvers/grid/discretise.hpp"
#include "solvers/numbers/lanes.hpp"
#include "weir/wide.hpp"

namespace weir::detail {
namespace {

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
      for (Index across = 0; across < mesh.cells(1 - axis); ++across) {
        if (is_inlet(problem.boundaries[axis][side].type)) inlets_.push_back(ends_.size());
        ends_.push_back(make_end({axis, side, across}));
      }
    }
  }
  // The corners come last, since they continue ghost cells.
  for (int corner = 0; corner < (mesh.dimensions() == 2 ? 4 : 0); ++corner) {
    const std::array sides{corner % 2, corner / 2};
    const int axis = precedence(problem.boundaries[0][sides[0]].type) >
                             precedence(problem.boundaries[1][sides[1]].type)
                         ? 0
                         : 1;
    for (Index beyond = 1; beyond <= mesh.ghosts(1 - axis); ++beyond) {
      const Index across = sides[1 - axis] == 0 ? -beyond : mesh.cells(1 - axis) - 1 + beyond;
      ends_.push_back(make_end({axis, sides[axis], across}));
    }
  }
}

template <class Real>
auto Boundaries<Real>::make_end(const LineEnd& line) const -> End {
  End end{line};
  const Boundary<Real>& boundary = line.boundary(*problem_);
  if (boundary.depth || boundary.discharge) end.given.emplace(*problem_, *mesh_, line);
  if (find_beyond(*problem_, *mesh_, line) == Beyond::lake) end.outlet.emplace(*mesh_, line);
  if (boundary.type != BoundaryType::fixed) return end;
  for (Index beyond = 1; beyond <= mesh_->ghosts(line.axis); ++beyond) {
    const auto [i, j] = line.cell(*mesh_, beyond);
    end.frozen.push_back(discretise_cell(*problem_, *mesh_, problem_->initial, Real(0), i, j));
  }
  return end;
}

template <class Real>
Real Boundaries<Real>::inlet_frequency(const Field<Real>& state) const {
  Real frequency(0);
  for (const std::size_t k : inlets_) {
    const LineEnd& line = ends_[k].line;
    const State<Real> ghost = state_at(state, line.cell(*mesh_, 1));
    if (ghost[0] <= Real(0)) continue;
    const Real speed = line.inward(ghost[line.normal()]) / ghost[0] +
                       problem_->physics().sound_speed(problem_->constant, ghost);
    frequency = larger(Real(speed / mesh_->width(line.axis)), frequency);
  }
  return frequency;
}

template <class Real>
double Boundaries<Real>::straight_until(double from, double until, const Straightness& straightness,
                                        const Field<Real>& state) const {
  for (const std::size_t k : inlets_) {
    const End& end = ends_[k];
    if (end.given && (end.line.across == 0 || end.line.boundary(*problem_).varies_along))
      until = end.given->straight_until(from, until, straightness,
                                        state_at(state, end.line.cell(*mesh_)));
  }
  return until;
}

template <class Real>
std::vector<const GivenEnd<Real>*> Boundaries<Real>::discharge_ends() const {
  std::vector<const GivenEnd<Real>*> found;
  for (const std::size_t k : inlets_) {
    if (ends_[k].line.boundary(*problem_).discharge) found.push_back(&*ends_[k].given);
  }
  return found;
}

template <class Real>
void Boundaries<Real>::fill(const Real& time, const Real& side_time, Field<Real>& state) const {
  for (const End& end : ends_) {
    for (Index beyond = 1; beyond <= mesh_->ghosts(end.line.axis); ++beyond)
      set_state(state, end.line.cell(*mesh_, beyond), ghost(end, beyond, time, side_time, state));
  }
}

template <class Real>
State<Real> Boundaries<Real>::ghost(const End& end, Index beyond, const Real& time,
                                    const Real& side_time, const Field<Real>& state) const {
  const LineEnd& line = end.line;
  const auto at = [&](Index k) { return state_at(state, line.cell(*mesh_, k)); };
  switch (line.boundary(*problem_).type) {
    case BoundaryType::periodic:
      return at(beyond - mesh_->cells(line.axis));
    case BoundaryType::wall:
      return line.mirrored(at(1 - beyond));
    case BoundaryType::open:
      return end.outlet ? end.outlet->ghost(beyond, at(0)) : at(0);
    case BoundaryType::fixed:
      return end.frozen[beyond - 1];
    case BoundaryType::exact: {
      const auto [i, j] = line.cell(*mesh_, beyond);
      return discretise_cell(*problem_, *mesh_, problem_->exact, time, i, j);
    }
    default:
      return beyond == 1 ? end.given->ghost(side_time, at(0)) : at(1);
  }
}

#define WEIR_INSTANTIATE(Real) template class Boundaries<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
