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

template <class Real>
void set_cells(const std::vector<Cell>& cells, const LineView<const Real>& values,
               Field<Real>& state) {
  for (int c = 0; c < state.components(); ++c) {
    for (std::size_t n = 0; n < cells.size(); ++n)
      state(c, cells[n][0], cells[n][1]) = values[c][n];
  }
}

}  // namespace

template <class Real>
Boundaries<Real>::Boundaries(const Problem<Real>& problem, const Mesh<Real>& mesh)
    : problem_(&problem), mesh_(&mesh) {
  for (int axis = 0; axis < mesh.dimensions(); ++axis) {
    for (int side = 0; side < 2; ++side) {
      if (is_inlet(problem.boundaries[axis][side].type)) add_inlet(axis, side);
      for (Index across = 0; across < mesh.cells(1 - axis); ++across) add_end({axis, side, across});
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
      add_end({axis, sides[axis], across});
    }
  }
  if (!fixed_cells_.empty()) fixed_.emplace(problem, mesh, problem.initial, fixed_cells_);
  if (!exact_cells_.empty()) exact_.emplace(problem, mesh, problem.exact, exact_cells_);
}

template <class Real>
void Boundaries<Real>::add_inlet(int axis, int side) {
  Inlet& inlet = inlets_.emplace_back(Inlet{ends_.size(), mesh_->cells(1 - axis)});
  entering_ =
      Field<Real>(3, mesh_->dimensions() == 1 ? 1 : std::max(mesh_->cells(0), mesh_->cells(1)), 0);
  if (problem_->boundaries[axis][side].type != BoundaryType::exact) return;
  Places<Real> middles(inlet.lines);
  for (Index n = 0; n < inlet.lines; ++n) {
    const auto [i, j] = LineEnd{axis, side, n}.cell(*mesh_, 1);
    middles.x[n] = mesh_->position(0, {i});
    middles.y[n] = mesh_->position(1, {j});
    middles.b[n] = mesh_->bottom({i}, {j});
  }
  inlet.exact = problem_->exact.at(middles);
}

template <class Real>
void Boundaries<Real>::add_end(const LineEnd& line) {
  End& end = ends_.emplace_back(End{line});
  const Boundary<Real>& boundary = line.boundary(*problem_);
  if (boundary.type == BoundaryType::fixed || boundary.type == BoundaryType::exact) {
    for (Index beyond = 1; beyond <= mesh_->ghosts(line.axis); ++beyond)
      (boundary.type == BoundaryType::fixed ? fixed_cells_ : exact_cells_)
          .push_back(line.cell(*mesh_, beyond));
    return;
  }
  if (boundary.depth || boundary.discharge) end.given.emplace(*problem_, *mesh_, line);
  if (find_beyond(*problem_, *mesh_, line) == Beyond::lake) end.outlet.emplace(*mesh_, line);
  if (!stretches_.empty()) {
    const End& first = ends_[stretches_.back().first_end];
    Index& lines = stretches_.back().lines;
    const bool adjoins = first.line.axis == line.axis && first.line.side == line.side &&
                         first.line.across + lines == line.across &&
                         stretches_.back().first_end + lines + 1 == ends_.size();
    if (adjoins && first.only_copies() && end.only_copies()) {
      ++lines;
      return;
    }
  }
  stretches_.push_back({ends_.size() - 1, 1});
}

template <class Real>
Real Boundaries<Real>::frequency_of_entering(const Inlet& inlet) const {
  const LineEnd& line = ends_[inlet.first_end].line;
  return problem_->physics().fastest_wave(problem_->constant, entering_.row(0), entering_.stride(),
                                          inlet.lines, line.axis, line.inward(1)) /
         mesh_->width(line.axis);
}

template <class Real>
Real Boundaries<Real>::inlet_frequency(const Field<Real>& state) const {
  Real frequency(0);
  for (const Inlet& inlet : inlets_) {
    for (Index n = 0; n < inlet.lines; ++n)
      set_state(entering_, {n, 0},
                state_at(state, ends_[inlet.first_end + n].line.cell(*mesh_, 1)));
    frequency = larger(frequency_of_entering(inlet), frequency);
  }
  return frequency;
}

template <class Real>
Real Boundaries<Real>::inlet_frequency(const Real& time, const Real& side_time,
                                       const Field<Real>& state) const {
  Real frequency(0);
  for (const Inlet& inlet : inlets_) {
    if (inlet.exact) inlet.exact(time, view(entering_));
    for (Index n = 0; !inlet.exact && n < inlet.lines; ++n) {
      const End& end = ends_[inlet.first_end + n];
      set_state(entering_, {n, 0},
                end.given->ghost(side_time, state_at(state, end.line.cell(*mesh_))));
    }
    frequency = larger(frequency_of_entering(inlet), frequency);
  }
  return frequency;
}

template <class Real>
double Boundaries<Real>::straight_until(double from, double until, const Straightness& straightness,
                                        const Field<Real>& state) const {
  for (const Inlet& inlet : inlets_) {
    if (inlet.exact) continue;
    const bool varies = ends_[inlet.first_end].line.boundary(*problem_).varies_along;
    for (const End& end : std::span(ends_).subspan(inlet.first_end, varies ? inlet.lines : 1)) {
      until = end.given->straight_until(from, until, straightness,
                                        state_at(state, end.line.cell(*mesh_)));
    }
  }
  return until;
}

template <class Real>
std::vector<const GivenEnd<Real>*> Boundaries<Real>::discharge_ends() const {
  std::vector<const GivenEnd<Real>*> found;
  for (const Inlet& inlet : inlets_) {
    for (const End& end : std::span(ends_).subspan(inlet.first_end, inlet.lines)) {
      if (end.line.boundary(*problem_).discharge) found.push_back(&*end.given);
    }
  }
  return found;
}

template <class Real>
void Boundaries<Real>::fill(const Real& time, const Real& side_time, Field<Real>& state) const {
  if (fixed_) set_cells(fixed_cells_, fixed_->at(Real(0)), state);
  if (exact_)
    set_cells(exact_cells_, exact_->at(problem_->boundaries_move ? time : Real(0)), state);
  for (const auto& [first_end, lines] : stretches_) {
    const End& end = ends_[first_end];
    end.only_copies() ? copy_cells(end.line, lines, state) : fill_end(end, side_time, state);
  }
}

// For a periodic side, a wall, or an open side.
template <class Real>
void Boundaries<Real>::copy_cells(const LineEnd& first, Index lines, Field<Real>& state) const {
  const BoundaryType type = first.boundary(*problem_).type;
  const Index next_line = first.axis == 0 ? state.row(0, 1) - state.row(0, 0) : 1;
  const Index ghosts = mesh_->ghosts(first.axis);
  for (Index beyond = 1; beyond <= ghosts; ++beyond) {
    const Index source = type == BoundaryType::periodic ? beyond - mesh_->cells(first.axis)
                         : type == BoundaryType::wall   ? 1 - beyond
                                                        : 0;
    const Cell from = first.cell(*mesh_, source);
    const Cell to = first.cell(*mesh_, beyond);
    for (int c = 0; c < state.components(); ++c) {
      const bool turns = type == BoundaryType::wall && c == first.normal();
      const Real* values = &state(c, from[0], from[1]);
      Real* ghost = &state(c, to[0], to[1]);
      for (Index n = 0; n < lines; ++n)
        ghost[n * next_line] = turns ? Real(-values[n * next_line]) : values[n * next_line];
    }
  }
}

template <class Real>
void Boundaries<Real>::fill_end(const End& end, const Real& side_time, Field<Real>& state) const {
  const State<Real> last = state_at(state, end.line.cell(*mesh_));
  const State<Real> given = end.given ? end.given->ghost(side_time, last) : last;
  for (Index beyond = 1; beyond <= mesh_->ghosts(end.line.axis); ++beyond)
    set_state(state, end.line.cell(*mesh_, beyond),
              end.given ? given : end.outlet->ghost(beyond, last));
}

#define WEIR_INSTANTIATE(Real) template class Boundaries<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
