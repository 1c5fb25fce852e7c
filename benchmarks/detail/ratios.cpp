#include "benchmarks/detail/ratios.hpp"

#include <algorithm>
#include <limits>

#include "solvers/detail/registry.hpp"

namespace weir::detail {
namespace {

constexpr int kRounds = 15;
constexpr double kSecondsPerRound = 0.02;

// Half-way through the smooth test, where its waves have formed.
Workload smooth(const std::string& scheme, const Options& options = {}) {
  return {"smooth-periodic", {.scheme = scheme, .cells = {1600, 1}, .options = options}, "0.05"};
}

}  // namespace

std::vector<Contest> contests() {
  std::vector<Contest> all;
  for (const std::string& scheme : scheme_names()) {
    all.push_back({"simd/" + scheme, smooth(scheme, {{"simd", "off"}}), smooth(scheme),
                   scheme == "fd-weno5-still" ? 3 : 2.5, true});
  }
  return all;
}

Ratio measure_ratio(const Contest& contest) {
  const Treadmill numerator = make_treadmill(contest.numerator);
  const Treadmill denominator = make_treadmill(contest.denominator);
  constexpr double kNever = std::numeric_limits<double>::infinity();
  Ratio ratio{contest, kNever, kNever};
  for (int round = 0; round < kRounds; ++round) {
    ratio.numerator = std::min(ratio.numerator, time_laps(numerator, kSecondsPerRound));
    ratio.denominator = std::min(ratio.denominator, time_laps(denominator, kSecondsPerRound));
  }
  return ratio;
}

}  // namespace weir::detail
