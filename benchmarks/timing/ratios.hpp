// Ratios of two costs that are measured in turn, in one process.
#pragma once

#include "benchmarks/timing/timed_loop.hpp"

namespace weir::detail {

/// Half-way through the smooth test, where its waves have formed.
Workload smooth_workload(const std::string& scheme, Precision precision = Precision::double_);
/// The subcritical flow over the bump.
Workload bump_workload(const std::string& scheme);
/// The smooth test in 2D.
Workload workload_2d(const std::string& scheme, Index cells = 100, int threads = 1);

struct RatioTarget {
  std::string name;
  std::string meaning;
  Workload numerator;
  Workload denominator;
  double target = 0;
  bool at_least = false;  ///< or else at most
};

struct Ratio {
  RatioTarget goal;
  double numerator = 0;  ///< nanoseconds for each cell and stage
  double denominator = 0;

  double value() const { return numerator / denominator; }
  bool meets_target() const {
    return goal.at_least ? value() >= goal.target : value() <= goal.target;
  }
};

/// How long a measurement takes. A brief one is good to about 5% on a quiet machine.
enum class Care { brief, thorough };

/// Times the targets' workloads and any others in one measurement, so that each has one cost.
class Timings {
 public:
  explicit Timings(Care care, std::vector<RatioTarget> ratio_targets,
                   const std::vector<Workload>& others = {});

  /// Nanoseconds for each cell and stage.
  double cost_of(const Workload& workload) const;
  std::vector<Ratio> ratios() const;

 private:
  std::vector<RatioTarget> targets_;
  std::vector<Workload> workloads_;
  std::vector<double> costs_;
};

}  // namespace weir::detail
