#include "benchmarks/timing/ratios.hpp"

#include <algorithm>

#include "solvers/driver/registry.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr Rounds kRounds{.count = 15, .seconds = 0.01, .warms_up = true};

}  // namespace

Workload smooth_workload(const std::string& scheme, Precision precision) {
  const bool is_quad = precision == Precision::quad;
  return {
      "smooth-periodic", {scheme, {is_quad ? 200 : 1600, 1}, precision}, is_quad ? "0" : "0.05"};
}

Workload bump_workload(const std::string& scheme) {
  return {"bump-subcritical", {scheme, {200, 1}}, "1"};
}

Workload workload_2d(const std::string& scheme, Index cells, int threads) {
  return {"smooth-periodic-2d", {scheme, {cells, cells}}, "0", threads};
}

std::vector<RatioTarget> ratio_targets() {
  std::vector<RatioTarget> all;
  for (const std::string& scheme : scheme_names()) {
    if (!is_built_in(scheme)) continue;
    Workload scalar = smooth_workload(scheme);
    scalar.settings.options = {{"simd", "off"}};
    all.push_back({"simd/" + scheme, "scalar over SIMD", scalar, smooth_workload(scheme),
                   scheme == "fd-weno5-still" ? 3 : 2.5, true});
  }
  const auto price = [&](const std::string& moving, const std::string& other, bool on_bump,
                         double target) {
    const auto workload = [&](const std::string& scheme) {
      return on_bump ? bump_workload(scheme) : smooth_workload(scheme);
    };
    all.push_back({"price/" + moving + (on_bump ? "/bump" : "/smooth"), "over " + other,
                   workload(moving), workload(other), target});
  };
  price("central-upwind-moving", "central-upwind-still", false, 2.5);
  price("fv-weno5-moving", "fv-weno5", true, 1.7);
  price("fv-weno5-moving", "fv-weno5", false, 3);
  price("aweno5-moving", "aweno5", false, 2.5);
  const auto in_2d = [](Index cells, int threads = 1) {
    return workload_2d("fd-weno5-still", cells, threads);
  };
  all.push_back({"plane/two-threads", "one thread over two, at 400x400", in_2d(400), in_2d(400, 2),
                 1.7, true});
  all.push_back({"plane/large-grid", "1600x1600 over 100x100", in_2d(1600), in_2d(100), 1.3});
  return all;
}

Timings::Timings(std::vector<RatioTarget> ratio_targets, const std::vector<Workload>& others)
    : targets_(std::move(ratio_targets)) {
  std::vector<TimedLoop> loops;
  const auto add = [&](const Workload& workload) {
    if (std::ranges::count(workloads_, workload) > 0) return;
    workloads_.push_back(workload);
    loops.push_back(make_timed_loop(workload));
  };
  for (const RatioTarget& goal : targets_) {
    add(goal.numerator);
    add(goal.denominator);
  }
  std::ranges::for_each(others, add);
  costs_ = least_costs(loops, kRounds);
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

std::vector<Ratio> measure_ratios(const std::string& prefix) {
  std::vector<RatioTarget> chosen = ratio_targets();
  std::erase_if(chosen, [&](const RatioTarget& goal) { return !goal.name.starts_with(prefix); });
  if (chosen.empty())
    throw InputError(unknown_name("kind of ratio", prefix, {"simd", "price", "plane"}));
  return Timings(chosen).ratios();
}

}  // namespace weir::detail
