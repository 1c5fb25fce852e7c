#include "benchmarks/timing/ratios.hpp"

#include <algorithm>

#include "solvers/driver/registry.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr Rounds kRounds{.count = 15, .seconds = 0.01, .warms_up = true};
constexpr Rounds kCrowdedRounds{.count = 5, .seconds = 0.3};

Workload whole_run(const std::string& scheme) {
  return {.case_name = "smooth-periodic", .settings = {scheme, {800, 1}}, .length = "0.05"};
}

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

std::vector<RatioTarget> ratio_targets() {
  std::vector<RatioTarget> all;
  for (const std::string& scheme : scheme_names()) {
    if (!is_built_in(scheme)) continue;
    Workload scalar = smooth_workload(scheme);
    scalar.settings.options = {{"simd", "off"}};
    all.push_back({"simd/" + scheme, "scalar over SIMD", scalar, smooth_workload(scheme),
                   scheme == "fd-weno5-still" ? 3 : 2.5, true});
  }
  for (const std::string& scheme : scheme_names()) {
    if (!is_built_in(scheme)) continue;
    all.push_back({"digits/" + scheme, "quad over double-double",
                   smooth_workload(scheme, Precision::quad),
                   smooth_workload(scheme, Precision::double_double),
                   scheme == "fd-weno5-still" ? 20.0 : 10.0, true});
  }
  const auto price = [&](const std::string& moving, const std::string& other, double target) {
    all.push_back({"price/" + moving + "/smooth", "over " + other, smooth_workload(moving),
                   smooth_workload(other), target});
    all.push_back(
        {"price/" + moving + "/run", "over " + other, whole_run(moving), whole_run(other), target});
  };
  price("central-upwind-moving", "central-upwind-still", 2);
  price("fv-weno5-moving", "fv-weno5", 2.5);
  all.push_back({"price/fv-weno5-moving/bump", "over fv-weno5", bump_workload("fv-weno5-moving"),
                 bump_workload("fv-weno5"), 1.7});
  all.push_back({"price/fv-weno5-moving/2d", "over fv-weno5", workload_2d("fv-weno5-moving"),
                 workload_2d("fv-weno5"), 3});
  price("aweno5-moving", "aweno5", 1.8);
  all.push_back(
      {"plane/fv-weno5", "2D over 1D", workload_2d("fv-weno5"), smooth_workload("fv-weno5"), 7.5});
  const auto in_2d = [](Index cells, int threads = 1) {
    return workload_2d("fd-weno5-still", cells, threads);
  };
  all.push_back({"plane/two-threads", "one thread over two, at 400x400", in_2d(400), in_2d(400, 2),
                 1.75, true});
  const auto crowded = [&](int threads) {
    Workload workload = in_2d(400, threads);
    workload.is_crowded = true;
    return workload;
  };
  all.push_back({"plane/busy-core", "two threads over one, with one core free", crowded(2),
                 crowded(1), 1.15});
  all.push_back({"plane/large-grid", "1600x1600 over 100x100", in_2d(1600), in_2d(100), 1.3});
  return all;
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

std::vector<Ratio> measure_ratios(const std::string& prefix) {
  std::vector<RatioTarget> chosen = ratio_targets();
  std::erase_if(chosen, [&](const RatioTarget& goal) { return !goal.name.starts_with(prefix); });
  if (chosen.empty())
    throw InputError(unknown_name("kind of ratio", prefix, {"simd", "digits", "price", "plane"}));
  return Timings(chosen).ratios();
}

}  // namespace weir::detail
