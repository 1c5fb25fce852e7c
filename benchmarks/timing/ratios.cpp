#include "benchmarks/timing/ratios.hpp"

#include <algorithm>

namespace weir::detail {
namespace {

constexpr Rounds kRounds{.count = 15, .seconds = 0.01, .warms_up = true};
constexpr Rounds kCrowdedRounds{.count = 5, .seconds = 0.3};

}  // namespace

Workload smooth_workload(const std::string& scheme, Precision precision) {
  const bool is_slow = exceeds_double(precision);
  return {
      "smooth-periodic", {scheme, {is_slow ? 200 : 1600, 1}, precision}, is_slow ? "0" : "0.05"};
}

Workload bump_workload(const std::string& scheme) {
  return {"bump-subcritical", {scheme, {200, 1}}, "1"};
}

Workload workload_2d(const std::string& scheme, Index cells, int threads) {
  return {"smooth-periodic-2d", {scheme, {cells, cells}}, "0", threads};
}

Timings::Timings(std::vector<RatioTarget> ratio_targets, const std::vector<Workload>& others)
    : targets_(std::move(ratio_targets)) {
  const auto add = [&](const Workload& workload) {
    if (std::ranges::count(workloads_, workload) == 0) workloads_.push_back(workload);
  };
  for (const RatioTarget& goal : targets_) {
    add(goal.numerator);
    add(goal.denominator);
  }
  std::ranges::for_each(others, add);
  std::ranges::stable_sort(workloads_, {}, &Workload::is_crowded);
  std::vector<TimedLoop> alone;
  std::vector<TimedLoop> crowded;
  for (const Workload& workload : workloads_)
    (workload.is_crowded ? crowded : alone).push_back(make_timed_loop(workload));
  costs_ = least_costs(alone, kRounds);
  std::ranges::copy(crowded_costs(crowded, kCrowdedRounds), std::back_inserter(costs_));
}

double Timings::cost_of(const Workload& workload) const {
  return costs_.at(std::ranges::find(workloads_, workload) - workloads_.begin());
}

std::vector<Ratio> Timings::ratios() const {
  std::vector<Ratio> all;
  all.reserve(targets_.size());
  for (const RatioTarget& goal : targets_)
    all.push_back({goal, cost_of(goal.numerator), cost_of(goal.denominator)});
  return all;
}

}  // namespace weir::detail
