// The speed targets. Each is a ratio of two costs that are measured in turn, in one process.
#pragma once

#include "benchmarks/detail/treadmill.hpp"

namespace weir::detail {

struct Contest {
  std::string name;
  std::string meaning;
  Workload numerator;
  Workload denominator;
  double target = 0;
  bool at_least = false;  ///< or else at most
};

std::vector<Contest> contests();

struct Ratio {
  Contest contest;
  double numerator = 0;  ///< nanoseconds for each cell and stage
  double denominator = 0;

  double value() const { return numerator / denominator; }
  bool meets_target() const {
    return contest.at_least ? value() >= contest.target : value() <= contest.target;
  }
};

/// The least cost of each side over several alternating rounds: noise only ever adds time.
Ratio measure_ratio(const Contest& contest);

/// Of the contests whose names begin with `prefix`. Throws InputError if there are none.
std::vector<Ratio> measure_ratios(const std::string& prefix);

}  // namespace weir::detail
