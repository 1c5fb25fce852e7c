#include "weir/mesh.hpp"

#include <algorithm>
#include <utility>

#include "solvers/grid/cell_rule.hpp"
#include "solvers/grid/open_side.hpp"
#include "solvers/numbers/extrema.hpp"
#include "weir/wide.hpp"

namespace weir {

using detail::BoundaryType;

constexpr Index kCellsAtOnce = 256;

template <class Real>
Mesh<Real>::Mesh(std::shared_ptr<const detail::Problem<Real>> problem, std::array<Index, 2> cells,
                 Sampling sampling, Index ghosts)
    : problem_(std::move(problem)),
      cells_(cells),
      sampling_(sampling),
      ghosts_(ghosts),
      cell_bottom_(make_field(1)) {
  for (Index j = -this->ghosts(1); j < cells[1] + this->ghosts(1); ++j) {
    for (Index i = -ghosts; i < cells[0] + ghosts; i += kCellsAtOnce)
      find_cell_bottoms(i, std::min(i + kCellsAtOnce, cells[0] + ghosts), j);
  }
}

template <class Real>
Equations Mesh<Real>::equations() const {
  return problem_->equations;
}

template <class Real>
Real Mesh<Real>::constant() const {
  return problem_->constant;
}

template <class Real>
Real Mesh<Real>::gravity() const {
  return detail::law_of(equations()).keys.constant == "gravity" ? constant() : Real(0);
}

template <class Real>
Real Mesh<Real>::gamma() const {
  return detail::law_of(equations()).keys.constant == "gamma" ? constant() : Real(0);
}

template <class Real>
int Mesh<Real>::dimensions() const {
  return problem_->dimensions;
}

template <class Real>
int Mesh<Real>::components() const {
  return static_cast<int>(std::ranges::count_if(
      detail::law_of(equations()).conserved,
      [&](const auto& variable) { return variable.dimensions <= dimensions(); }));
}

template <class Real>
Real Mesh<Real>::width(int axis) const {
  return (problem_->domain[axis][1] - problem_->domain[axis][0]) / Real(cells_[axis]);
}

template <class Real>
bool Mesh<Real>::has_wall(int axis) const {
  return std::ranges::any_of(problem_->boundaries[axis],
                             [](const auto& side) { return side.type == BoundaryType::wall; });
}

template <class Real>
bool Mesh<Real>::on_nodes(int axis) const {
  return detail::lies_on_nodes(sampling_ != Sampling::point,
                               problem_->boundaries[axis][0].type == BoundaryType::periodic);
}

template <class Real>
Real Mesh<Real>::position(int axis, const Spot<Real>& spot) const {
  if (axis >= dimensions()) return Real(0);
  const auto& [lower, upper] = problem_->domain[axis];
  const Real half_cells = Real(2 * spot.cell + (on_nodes(axis) ? 0 : 1)) + Real(2) * spot.offset;
  // Dividing last keeps round positions exact, so that a step stays on its edge.
  return lower + (upper - lower) * half_cells / Real(2 * cells_[axis]);
}

// The spot whose bottom a ghost cell shares. Where ghost cells copy the last cell's state they
// also copy its bottom, mirrored in turn so that it stays continuous.
template <class Real>
Spot<Real> Mesh<Real>::source_of(int axis, const Spot<Real>& spot) const {
  const Index n = cells_[axis];
  if (spot.cell >= 0 && spot.cell < n) return spot;
  const bool upper = spot.cell >= n;
  const Index last = upper ? n - 1 : 0;
  switch (problem_->boundaries[axis][upper ? 1 : 0].type) {
    case BoundaryType::periodic:
      return {(spot.cell % n + n) % n, spot.offset};
    case BoundaryType::wall:
      return {upper ? 2 * n - 1 - spot.cell : -1 - spot.cell, -spot.offset};
    case BoundaryType::fixed:
    case BoundaryType::exact:
      return spot;
    default:
      return {last, (spot.cell - last) % 2 == 0 ? spot.offset : Real(-spot.offset)};
  }
}

template <class Real>
bool Mesh<Real>::continues_slope(int axis, const std::array<Spot<Real>, 2>& at) const {
  const Index cell = at[axis].cell;
  return (cell < 0 || cell >= cells_[axis]) &&
         detail::find_beyond(*problem_, *this, {axis, cell < 0 ? 0 : 1, at[1 - axis].cell}) ==
             detail::Beyond::river;
}

// Along the straight line through both edges of the last cell.
template <class Real>
Real Mesh<Real>::continued_bottom(int axis, std::array<Spot<Real>, 2> at) const {
  const Real half = Real(1) / Real(2);
  const Index last = std::clamp<Index>(at[axis].cell, 0, cells_[axis] - 1);
  const Real distance = Real(at[axis].cell - last) + at[axis].offset;
  const auto at_edge = [&](const Real& offset) {
    at[axis] = {last, offset};
    return bottom(at[0], at[1]);
  };
  const Real lower = at_edge(-half);
  const Real upper = at_edge(half);
  return distance < Real(0) ? lower + (upper - lower) * (distance + half)
                            : upper + (upper - lower) * (distance - half);
}

template <class Real>
std::array<Real, 2> Mesh<Real>::place_of_bottom(const std::array<Spot<Real>, 2>& at) const {
  const auto along = [&](int axis) {
    if (axis >= dimensions()) return Real(0);
    const Spot<Real> spot = source_of(axis, at[axis]);
    const Real place = position(axis, spot);
    const bool wraps = on_nodes(axis) && place < problem_->domain[axis][0];
    return wraps ? position(axis, {cells_[axis], spot.offset}) : place;
  };
  return {along(0), along(1)};
}

// Where it is not simply the problem's bottom at that place: in a river beyond a side, or at an
// edge on a break.
template <class Real>
std::optional<Real> Mesh<Real>::bottom_apart(const std::array<Spot<Real>, 2>& at,
                                             std::array<Real, 2> place) const {
  using std::abs;
  for (int axis = 0; axis < dimensions(); ++axis) {
    if (continues_slope(axis, at)) return continued_bottom(axis, at);
  }
  for (int axis = 0; axis < dimensions(); ++axis) {
    const auto& breaks = problem_->breaks[axis];
    if (breaks.empty() || Real(2) * abs(at[axis].offset) != Real(1)) continue;
    const auto& [lower, upper] = problem_->domain[axis];
    const Real tolerance = detail::position_tolerance(lower, upper);
    const auto next = std::ranges::lower_bound(breaks, Real(place[axis] - tolerance));
    if (next == breaks.end() || *next > place[axis] + tolerance) continue;
    const auto along = [&](const Real& moved) {
      place[axis] = moved;
      return problem_->bottom({place[0], place[1]});
    };
    const Real offset = source_of(axis, at[axis]).offset;
    return detail::one_sided_limit(along, *next, Real(-Real(2) * offset * tolerance));
  }
  return {};
}

template <class Real>
Real Mesh<Real>::bottom(const Spot<Real>& x, const Spot<Real>& y) const {
  const std::array<Real, 2> place = place_of_bottom({x, y});
  const std::optional<Real> apart = bottom_apart({x, y}, place);
  return apart ? *apart : problem_->bottom({place[0], place[1]});
}

template <class Real>
std::vector<Real> Mesh<Real>::bottoms(std::span<const std::array<Spot<Real>, 2>> spots) const {
  std::vector<Real> values(spots.size());
  std::vector<std::size_t> plain;
  plain.reserve(spots.size());
  detail::Places<Real> places(std::ssize(spots));
  for (std::size_t n = 0; n < spots.size(); ++n) {
    const std::array<Real, 2> place = place_of_bottom(spots[n]);
    if (const std::optional<Real> apart = bottom_apart(spots[n], place)) {
      values[n] = *apart;
      continue;
    }
    places.x[plain.size()] = place[0];
    places.y[plain.size()] = place[1];
    plain.push_back(n);
  }
  for (std::vector<Real>* row : {&places.x, &places.y, &places.b}) row->resize(plain.size());
  const std::vector<Real> found = problem_->bottom.at(places, Real(0));
  for (std::size_t k = 0; k < plain.size(); ++k) values[plain[k]] = found[k];
  return values;
}

template <class Real>
Real Mesh<Real>::slope(int axis, const Spot<Real>& x, const Spot<Real>& y) const {
  std::array<Real, 2> at{position(0, x), position(1, y)};
  const Real own = at[axis];
  const auto slope_at = [&](const Real& place) {
    at[axis] = place;
    return problem_->slope[axis]({at[0], at[1]});
  };
  // On a kink, either side's slope alone would make a flow and its mirror image differ.
  const auto& [lower, upper] = problem_->domain[axis];
  if (on_nodes(axis) && own == lower) return (slope_at(lower) + slope_at(upper)) / Real(2);
  const Real tolerance = detail::position_tolerance(lower, upper);
  const auto next = std::ranges::lower_bound(problem_->breaks[axis], Real(own - tolerance));
  if (next == problem_->breaks[axis].end() || *next > own + tolerance) return slope_at(own);
  return (slope_at(*next - tolerance) + slope_at(*next + tolerance)) / Real(2);
}

template <class Real>
std::optional<FrictionLaw> Mesh<Real>::friction_law() const {
  return problem_->friction ? std::optional(problem_->friction_law) : std::nullopt;
}

// Its formula need not hold beyond the domain.
template <class Real>
Real Mesh<Real>::place_of_friction(int axis, const Spot<Real>& spot) const {
  const auto& [lower, upper] = problem_->domain[axis];
  return std::clamp(position(axis, source_of(axis, spot)), lower, upper);
}

template <class Real>
Real Mesh<Real>::friction(const Spot<Real>& x, const Spot<Real>& y) const {
  return problem_->friction({place_of_friction(0, x), place_of_friction(1, y)});
}

template <class Real>
std::vector<Real> Mesh<Real>::frictions(std::span<const std::array<Spot<Real>, 2>> spots) const {
  detail::Places<Real> places(std::ssize(spots));
  for (std::size_t n = 0; n < spots.size(); ++n) {
    places.x[n] = place_of_friction(0, spots[n][0]);
    places.y[n] = place_of_friction(1, spots[n][1]);
  }
  return problem_->friction.at(places, Real(0));
}

template <class Real>
Real Mesh<Real>::bottom_between_edges(Index i, Index j) const {
  const Real half = Real(1) / Real(2);
  const auto left_edge = [&](Index cell) {
    return half * (bottom({cell - 1, half}, {j}) + bottom({cell, -half}, {j}));
  };
  // A ghost cell takes its source's value: next to a step its own edges would give another.
  const Index source = continues_slope(0, {{{i}, {j}}}) ? i : source_of(0, {i}).cell;
  return half * (left_edge(source) + left_edge(source + 1));
}

template <class Real>
void Mesh<Real>::find_cell_bottoms(Index first, Index end, Index j) {
  if (sampling_ == Sampling::average_edge_bottom) {
    for (Index i = first; i < end; ++i) cell_bottom_(0, i, j) = bottom_between_edges(i, j);
    return;
  }
  const detail::CellRule<Real> rule(*this);
  const std::vector<Real> values = bottoms(rule.spots_in_row(first, end, j));
  for (Index i = first; i < end; ++i)
    cell_bottom_(0, i, j) = rule.mean(&values[i - first], end - first);
}

template <class Real>
Field<Real> Mesh<Real>::make_field(int components) const {
  return Field<Real>(components, cells_[0], ghosts(0), cells_[1], ghosts(1));
}

#define WEIR_INSTANTIATE(Real) template class Mesh<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir
