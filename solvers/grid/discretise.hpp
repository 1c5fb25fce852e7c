// Puts a state that is given as a function onto a mesh, in the scheme's own discrete form.
#pragma once

#include <span>

#include "solvers/grid/cell_rule.hpp"
#include "solvers/grid/problem.hpp"
#include "weir/mesh.hpp"

namespace weir::detail {

using Cell = std::array<Index, 2>;

/// A state in a few hundred cells at most, for any time.
template <class Real>
class CellBlock {
 public:
  /// `state` must outlive it.
  CellBlock(const Problem<Real>& problem, const Mesh<Real>& mesh, const StateFunction<Real>& state,
            std::span<const Cell> cells);

  /// The nodes of so many cells fill the nearer caches.
  static Index usual_size(const Mesh<Real>& mesh);

  /// Variable c of the block's cell n goes to `values[c][n]`, for all three.
  void evaluate(const Real& time, const LineView<Real>& values) const;

 private:
  /// A cell with a break inside. The rule is applied to each of its pieces too.
  struct CutCell {
    Index cell;
    Index first_patch;
    bool is_corrected;         ///< by its pieces, or else made of them alone
    std::vector<Real> shares;  ///< of the pieces
  };

  CellRule<Real> rule_;
  Index cells_;
  Index patches_;  ///< the cells, and then those of cut cells
  std::vector<CutCell> cut_cells_;
  Timeline<Real> at_nodes_;
};

template <class Real>
State<Real> discretise_cell(const Problem<Real>& problem, const Mesh<Real>& mesh,
                            const StateFunction<Real>& state, const Real& time, Index i, Index j);

/// All interior cells.
template <class Real>
Field<Real> discretise(const Problem<Real>& problem, const Mesh<Real>& mesh,
                       const StateFunction<Real>& state, const Real& time);

/// So many of the interior cells, counted along the rows, from the one with this number on.
template <class Real>
std::vector<Cell> interior_cells(const Mesh<Real>& mesh, Index first, Index count) {
  std::vector<Cell> cells;
  for (Index n = first; n < std::min(first + count, mesh.cells(0) * mesh.cells(1)); ++n)
    cells.push_back({n % mesh.cells(0), n / mesh.cells(0)});
  return cells;
}

}  // namespace weir::detail
