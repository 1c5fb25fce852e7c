// Reads a state at given places, linearly between the points of its grid.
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

  /// `value(c, n)` is variable c at point n.
  void read(double time, const std::function<Quad(int, Index)>& value);
  std::vector<Gauge> gauges() const;

 private:
  struct Station {
    std::array<double, 2> place;
    std::vector<std::pair<Index, Quad>> weights{};
    Quad bottom = 0;
    Solution values{};
  };

  std::vector<Station> stations_;
  std::vector<double> times_;
};

}  // namespace weir::detail
