#include "benchmarks/timing/ratios.hpp"

#include <algorithm>

#include "verification/run/scheduler.hpp"

namespace weir::detail {
namespace {

constexpr Rounds kRounds{.count = 15, .seconds = 0.01, .warms_up = true};
constexpr Rounds kBriefRounds{.count = 7, .seconds = 0.001, .warms_up = true};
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

Timings::Timings(Care care, std::vector<RatioTarget> ratio_targets,
                 const std::vector<Workload>& others)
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
  std::vector<TimedLoop> alone(workloads_.size());
  Scheduler().for_each(std::ssize(alone), 0, [&](Index k) {
    if (workloads_[k].threads == 1) alone[k] = make_timed_loop(workloads_[k]);
  });
  for (std::size_t k = 0; k < alone.size(); ++k) {
    if (workloads_[k].threads > 1) alone[k] = make_timed_loop(workloads_[k]);
  }
  const auto first_crowded =
      alone.end() - std::ranges::count(workloads_, true, &Workload::is_crowded);
  const std::vector<TimedLoop> crowded(first_crowded, alone.end());
  alone.erase(first_crowded, alone.end());
  costs_ = least_costs(alone, care == Care::brief ? kBriefRounds : kRounds);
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
