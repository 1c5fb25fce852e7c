#include "benchmarks/regression/statistics.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace weir::detail {
namespace {

constexpr double kSignificance = 0.05;

// The chance that at most u of the m n pairs have the second sample's value above the first's,
// for each u. The largest value of all belongs to either sample in the ratio of their sizes.
std::vector<double> rank_distribution(std::size_t m, std::size_t n) {
  std::vector<std::vector<double>> chances(n + 1, {1.0});
  for (std::size_t i = 1; i <= m; ++i) {
    for (std::size_t j = 1; j <= n; ++j) {
      const double second = static_cast<double>(j) / static_cast<double>(i + j);
      chances[j].resize(i * j + 1);
      for (double& chance : chances[j]) chance *= 1 - second;
      for (std::size_t u = 0; u < chances[j - 1].size(); ++u)
        chances[j][u + i] += second * chances[j - 1][u];
    }
  }
  std::partial_sum(chances[n].begin(), chances[n].end(), chances[n].begin());
  return chances[n];
}

}  // namespace

double median(Samples values) {
  std::ranges::sort(values);
  return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

Shift compare_samples(const Samples& before, const Samples& after) {
  Samples ratios;
  for (const double old_time : before) {
    for (const double new_time : after) ratios.push_back(new_time / old_time);
  }
  std::ranges::sort(ratios);
  const std::vector<double> tail = rank_distribution(before.size(), after.size());
  // A tie counts against a difference.
  const auto fewer = std::min(std::ranges::count_if(ratios, [](double r) { return r <= 1; }),
                              std::ranges::count_if(ratios, [](double r) { return r >= 1; }));
  const auto outside = std::ranges::upper_bound(tail, kSignificance / 2) - tail.begin();
  return {median(ratios), outside > 0 ? ratios[outside - 1] : 0,
          outside > 0 ? ratios[ratios.size() - outside] : HUGE_VAL, std::min(2 * tail[fewer], 1.0)};
}

std::vector<double> adjust_for_many(const std::vector<double>& p_values) {
  std::vector<std::size_t> order(p_values.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::size_t k) { return p_values[k]; });
  std::vector<double> adjusted(p_values.size());
  double floor = 0;
  for (std::size_t rank = 0; rank < order.size(); ++rank) {
    floor = std::max(floor, static_cast<double>(order.size() - rank) * p_values[order[rank]]);
    adjusted[order[rank]] = std::min(floor, 1.0);
  }
  return adjusted;
}

std::string name_of(Change change) {
  return std::array{"faster", "slower", "unchanged", "inconclusive"}[static_cast<int>(change)];
}

Change judge_shift(const Shift& shift, double least_effect) {
  const double above = 1 + least_effect;
  if (shift.p < kSignificance && shift.ratio > above) return Change::slower;
  if (shift.p < kSignificance && shift.ratio < 1 / above) return Change::faster;
  return shift.high <= above && shift.low >= 1 / above ? Change::unchanged : Change::inconclusive;
}

}  // namespace weir::detail
