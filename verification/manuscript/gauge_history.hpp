// The readings of a run's gauges, for their figure.
#pragma once

#include "references/solution/view.hpp"
#include "verification/papers/figure.hpp"

namespace weir::detail {

/// Of the first quantity of a view. Of a long run it keeps evenly spaced readings, at most 100000.
class GaugeHistory {
 public:
  GaugeHistory(const RunSpec& spec, const View& view, const Recording& recording);

  /// As `Recording::on_reading` gives them.
  void add(const Solution& readings);

  /// A panel for each gauge, with a curve for each run.
  static Figure figure(const std::vector<GaugeHistory>& runs);

 private:
  void drop_every_other();

  CasePtr test_case_;
  std::string shows_;
  std::vector<std::array<double, 2>> places_;
  std::vector<Series> curves_;
  std::int64_t readings_ = 0;
  std::int64_t stride_ = 1;
};

}  // namespace weir::detail
