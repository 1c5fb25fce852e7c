// Reads a state at given places, linearly between the points of its grid, but never across a shore.
#pragma once

#include "references/solution/solution.hpp"
#include "verification/run/run.hpp"

namespace weir::detail {

/// Throws InputError unless the place lies in the case's domain.
void require_inside(const Case& test_case, const std::array<double, 2>& place);

class GaugeReader {
 public:
  /// `start` gives the grid and the bottom.
  GaugeReader(const Solution& start, const std::vector<std::array<double, 2>>& places);

  /// The state with a point for each gauge. `value(c, n)` is variable c at point n of the grid.
  const Solution& read(double time, const std::function<Quad(int, Index)>& value);

 private:
  struct Point {
    Index index;
    Quad weight;
    Quad bottom;
  };
  using Weights = std::vector<Point>;

  std::vector<Weights> weights_;
  Solution readings_;
};

}  // namespace weir::detail
