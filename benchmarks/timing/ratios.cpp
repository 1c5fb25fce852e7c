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

Workload plane_workload(const std::string& scheme, Index cells, int threads) {
  return {"smooth-periodic-2d", {scheme, {cells, cells}}, "0", threads};
}

std::vector<Contest> contests() {
  std::vector<Contest> all;
  for (const std::string& scheme : scheme_names()) {
    if (!is_built_in(scheme)) continue;
    Workload scalar = smooth_workload(scheme);
    scalar.recipe.options = {{"simd", "off"}};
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
  const auto plane = [](Index cells, int threads = 1) {
    return plane_workload("fd-weno5-still", cells, threads);
  };
  all.push_back({"plane/two-threads", "one thread over two, at 400x400", plane(400), plane(400, 2),
                 1.7, true});
  all.push_back({"plane/large-grid", "1600x1600 over 100x100", plane(1600), plane(100), 1.3});
  return all;
}

Timings::Timings(std::vector<Contest> contests, const std::vector<Workload>& others)
    : contests_(std::move(contests)) {
  std::vector<Treadmill> treadmills;
  const auto add = [&](const Workload& workload) {
    if (std::ranges::count(workloads_, workload) > 0) return;
    workloads_.push_back(workload);
    treadmills.push_back(make_treadmill(workload));
  };
  for (const Contest& contest : contests_) {
    add(contest.numerator);
    add(contest.denominator);
  }
  std::ranges::for_each(others, add);
  costs_ = least_costs(treadmills, kRounds);
}

double Timings::cost_of(const Workload& workload) const {
  return costs_.at(std::ranges::find(workloads_, workload) - workloads_.begin());
}

std::vector<Ratio> Timings::ratios() const {
  std::vector<Ratio> all;
  all.reserve(contests_.size());
  for (const Contest& contest : contests_)
    all.push_back({contest, cost_of(contest.numerator), cost_of(contest.denominator)});
  return all;
}

std::vector<Ratio> measure_ratios(const std::string& prefix) {
  std::vector<Contest> chosen = contests();
  std::erase_if(chosen, [&](const Contest& contest) { return !contest.name.starts_with(prefix); });
  if (chosen.empty())
    throw InputError(unknown_name("kind of ratio", prefix, {"simd", "price", "plane"}));
  return Timings(chosen).ratios();
}

}  // namespace weir::detail
