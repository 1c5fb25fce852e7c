#pragma once

#include "solvers/numbers/quadrature.hpp"
#include "weir/mesh.hpp"

namespace weir::detail {

/// The rule that turns a function into a scheme's unknown, in one or two dimensions. Where many
/// cells are taken together, their first nodes come first, then their second ones, and so on.
template <class Real>
class CellRule {
 public:
  struct Point {
    std::array<Real, 2> offsets;
    Real weight;
  };

  explicit CellRule(const Mesh<Real>& mesh) {
    for (const Node<Real>& y : cell_rule<Real>(mesh.sampling(), mesh.dimensions() == 2)) {
      for (const Node<Real>& x : cell_rule<Real>(mesh.sampling()))
        nodes_.push_back({{x.offset, y.offset}, x.weight * y.weight});
    }
  }

  const std::vector<Point>& nodes() const { return nodes_; }
  Index size() const { return std::ssize(nodes_); }

  /// Of the cells from `first` up to `end` in row j.
  std::vector<std::array<Spot<Real>, 2>> spots_in_row(Index first, Index end, Index j) const {
    std::vector<std::array<Spot<Real>, 2>> spots;
    spots.reserve(size() * (end - first));
    for (const auto& [offsets, weight] : nodes_) {
      for (Index i = first; i < end; ++i) spots.push_back({{{i, offsets[0]}, {j, offsets[1]}}});
    }
    return spots;
  }

  /// From the value at a cell's first node, among those of so many cells.
  template <Lane V = Real>
  V mean(const Real* values, Index cells) const {
    Mean<V> mean;
    for (Index q = 0; q < size(); ++q) mean.add(V(nodes_[q].weight), load<V>(values + q * cells));
    return mean.value();
  }

 private:
  std::vector<Point> nodes_;
};

}  // namespace weir::detail
