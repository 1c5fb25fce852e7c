#include "solvers/grid/discretise.hpp"

#include <algorithm>

#include "solvers/numbers/extrema.hpp"
#include "solvers/numbers/simd.hpp"
#include "weir/wide.hpp"

namespace weir::detail {
namespace {

// A part of a cell along one axis, in offsets from its middle.
template <class Real>
struct Piece {
  Real middle = Real(0);
  Real length = Real(1);
};

// Those between the breaks that lie strictly inside the cell. None if there are no such breaks.
template <class Real>
std::vector<Piece<Real>> pieces_of(const Problem<Real>& problem, const Mesh<Real>& mesh, int axis,
                                   Index cell) {
  const std::vector<Real>& breaks = problem.breaks[axis];
  if (breaks.empty() || mesh.sampling() == Sampling::point || axis >= mesh.dimensions()) return {};
  const Real centre = mesh.position(axis, {cell});
  const Real width = mesh.width(axis);
  const auto& [lower, upper] = problem.domain[axis];
  const Real reach = width / Real(2) - position_tolerance(lower, upper);
  const auto first = std::ranges::upper_bound(breaks, Real(centre - reach));
  const auto last = std::lower_bound(first, breaks.end(), Real(centre + reach));
  std::vector<Piece<Real>> pieces;
  Real from = Real(-1) / Real(2);
  for (Index k = 0; first != last && k <= last - first; ++k) {
    const Real to = k < last - first ? Real((first[k] - centre) / width) : Real(1) / Real(2);
    pieces.push_back({(from + to) / Real(2), to - from});
    from = to;
  }
  return pieces;
}

template <class Real>
bool holds_crest(const Problem<Real>& problem, const Mesh<Real>& mesh, const Cell& cell) {
  return std::ranges::any_of(std::array{0, 1}, [&](int axis) {
    return problem.crest[axis] &&
           Real(2) * abs(*problem.crest[axis] - mesh.position(axis, {cell[axis]})) <
               mesh.width(axis);
  });
}

// A rectangle in a cell, to which the rule is applied once.
template <class Real>
struct Patch {
  Cell cell;
  bool is_flat = false;  ///< its nodes have the cell's bottom, and not their own
  std::array<Piece<Real>, 2> along{};
};

template <class Real>
Places<Real> nodes_of(const Mesh<Real>& mesh, const CellRule<Real>& rule,
                      const std::vector<Patch<Real>>& patches) {
  Places<Real> places(rule.size() * std::ssize(patches));
  std::vector<std::array<Spot<Real>, 2>> sloping;
  sloping.reserve(places.size());
  Index n = 0;
  for (const auto& node : rule.nodes()) {
    for (const Patch<Real>& patch : patches) {
      const auto spot = [&](int axis) {
        const auto& [middle, length] = patch.along[axis];
        return Spot<Real>{patch.cell[axis], middle + length * node.offsets[axis]};
      };
      const std::array spots{spot(0), spot(1)};
      places.x[n] = mesh.position(0, spots[0]);
      places.y[n++] = mesh.position(1, spots[1]);
      if (!patch.is_flat) sloping.push_back(spots);
    }
  }
  const std::vector<Real> bottoms = mesh.bottoms(sloping);
  auto next = bottoms.begin();
  for (auto b = places.b.begin(); b != places.b.end();) {
    for (const auto& [cell, is_flat, along] : patches)
      *b++ = is_flat ? mesh.cell_bottom()(0, cell[0], cell[1]) : *next++;
  }
  return places;
}

// In a shore cell, the mean of a lake's depths over the mean bottom would stand above its surface.
template <class Real>
void flatten_shores(const Problem<Real>& problem, const Places<Real>& places,
                    std::vector<Patch<Real>>& patches) {
  const std::vector<Real> lake = problem.lake.at(places, Real(0));
  for (Index n = 0; n < places.size(); ++n)
    patches[n % patches.size()].is_flat |= lake[n] == Real(0);
}

}  // namespace

template <class Real>
CellBlock<Real>::CellBlock(const Problem<Real>& problem, const Mesh<Real>& mesh,
                           const StateFunction<Real>& state, std::span<const Cell> cells)
    : rule_(mesh), cells_(std::ssize(cells)) {
  std::vector<Patch<Real>> patches;
  for (const Cell& cell : cells) patches.push_back({cell, mesh.sampling() != Sampling::average});
  if (problem.lake && mesh.sampling() == Sampling::average)
    flatten_shores(problem, nodes_of(mesh, rule_, patches), patches);

  for (Index n = 0; n < cells_; ++n) {
    std::array pieces{pieces_of(problem, mesh, 0, cells[n][0]),
                      pieces_of(problem, mesh, 1, cells[n][1])};
    if (pieces[0].empty() && pieces[1].empty()) continue;
    // The dependence on the bottom must keep the scheme's own rule, or an equilibrium would be
    // lost. So only the rule's error over a flat bottom is corrected: that of a dam or a pulse.
    const bool is_corrected = !patches[n].is_flat;
    // Over a flat bottom, a flow that passes a crest would seem to jump there.
    if (is_corrected && holds_crest(problem, mesh, cells[n])) continue;
    CutCell& cut = cut_cells_.emplace_back(CutCell{n, std::ssize(patches), is_corrected});
    for (auto& along : pieces) along.resize(std::max<std::size_t>(along.size(), 1));
    for (const Piece<Real>& y : pieces[1]) {
      for (const Piece<Real>& x : pieces[0]) {
        patches.push_back({cells[n], true, {x, y}});
        cut.shares.push_back(x.length * y.length);
      }
    }
    if (is_corrected) patches.push_back({cells[n], true});
  }
  patches_ = std::ssize(patches);
  at_nodes_ = state.at(nodes_of(mesh, rule_, patches));
}

template <class Real>
Index CellBlock<Real>::usual_size(const Mesh<Real>& mesh) {
  return CellRule<Real>(mesh).size() > 3 ? 64 : 256;
}

template <class Real>
void CellBlock<Real>::evaluate(const Real& time, const LineView<Real>& values) const {
  const Index nodes = patches_ * rule_.size();
  thread_local std::vector<Real> work;
  if (std::ssize(work) < 3 * nodes) work.resize(3 * nodes);
  const LineView<Real> rows{work.data(), nodes};
  at_nodes_(time, rows);
  for (int c = 0; c < 3; ++c) {
    Real* means = rows[c];
    for_each_once<Real>(patches_, [&]<class V>(Index n) {
      store_at(means + n, rule_.template mean<V>(means + n, patches_));
    });
    for (const auto& [cell, first, is_corrected, shares] : cut_cells_) {
      Mean<Real> fine;
      for (Index k = 0; k < std::ssize(shares); ++k) fine.add(shares[k], means[first + k]);
      means[cell] = is_corrected ? Real((means[cell] - means[first + shares.size()]) + fine.value())
                                 : fine.value();
    }
    std::copy_n(means, cells_, values[c]);
  }
}

template <class Real>
State<Real> discretise_cell(const Problem<Real>& problem, const Mesh<Real>& mesh,
                            const StateFunction<Real>& state, const Real& time, Index i, Index j) {
  State<Real> value;
  CellBlock<Real>(problem, mesh, state, std::array<Cell, 1>{{{i, j}}})
      .evaluate(time, {value.data(), 1});
  return value;
}

template <class Real>
Field<Real> discretise(const Problem<Real>& problem, const Mesh<Real>& mesh,
                       const StateFunction<Real>& state, const Real& time) {
  Field<Real> field = mesh.make_field(mesh.components());
  const Index size = CellBlock<Real>::usual_size(mesh);
  Field<Real> block(3, size, 0);
  for (Index first = 0; first < mesh.cells(0) * mesh.cells(1); first += size) {
    const std::vector<Cell> cells = interior_cells(mesh, first, size);
    CellBlock<Real>(problem, mesh, state, cells).evaluate(time, view(block));
    for (int c = 0; c < field.components(); ++c) {
      for (Index n = 0; n < std::ssize(cells); ++n)
        field(c, cells[n][0], cells[n][1]) = block(c, n);
    }
  }
  return field;
}

#define WEIR_INSTANTIATE(Real)                                                                 \
  template class CellBlock<Real>;                                                              \
  template State<Real> discretise_cell(const Problem<Real>&, const Mesh<Real>&,                \
                                       const StateFunction<Real>&, const Real&, Index, Index); \
  template Field<Real> discretise(const Problem<Real>&, const Mesh<Real>&,                     \
                                  const StateFunction<Real>&, const Real&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
