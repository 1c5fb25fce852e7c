#pragma once

#include <optional>

#include "solvers/grid/discretise.hpp"

namespace weir::detail {

/// A given state in some cells, through the stages of a run. A stage often has the time of one of
/// the last two, so those are kept.
template <class Real>
class TrackedCells {
 public:
  /// `state` must outlive it.
  TrackedCells(const Problem<Real>& problem, const Mesh<Real>& mesh,
               const StateFunction<Real>& state, std::span<const Cell> cells);

  /// Variable c of cell n is at `[c][n]`, until the next call.
  LineView<const Real> at(const Real& time, int threads = 1);

 private:
  struct Known {
    std::optional<Real> time;
    Field<Real> values;
  };

  Index block_size_;
  std::vector<CellBlock<Real>> blocks_;
  std::array<Known, 2> known_;  ///< the latest first
};

}  // namespace weir::detail
