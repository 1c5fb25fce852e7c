#include "benchmarks/detail/ratios.hpp"

#include <algorithm>
#include <limits>

#include "solvers/detail/registry.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr int kRounds = 15;
constexpr double kSecondsPerRound = 0.02;

// Half-way through the smooth test, where its waves have formed.
Workload smooth(const std::string& scheme, const Options& options = {}) {
  return {"smooth-periodic", {.scheme = scheme, .cells = {1600, 1}, .options = options}, "0.05"};
}

Workload plane(Index cells, int threads = 1) {
  return {"smooth-periodic-2d", {"fd-weno5-still", {cells, cells}}, "0", threads};
}

}  // namespace

std::vector<Contest> contests() {
  std::vector<Contest> all;
  for (const std::string& scheme : scheme_names()) {
    if (!is_built_in(scheme)) continue;
    all.push_back({"simd/" + scheme, "scalar over SIMD", smooth(scheme, {{"simd", "off"}}),
                   smooth(scheme), scheme == "fd-weno5-still" ? 3 : 2.5, true});
  }
  const auto price = [&](const std::string& moving, const std::string& other, bool on_bump,
                         double target) {
    const auto workload = [&](const std::string& scheme) {
      return on_bump ? Workload{"bump-subcritical", {scheme, {200, 1}}, "1"} : smooth(scheme);
    };
    all.push_back({"price/" + moving + (on_bump ? "/bump" : "/smooth"), "over " + other,
                   workload(moving), workload(other), target});
  };
  price("central-upwind-moving", "central-upwind-still", false, 2.5);
  price("fv-weno5-moving", "fv-weno5", true, 1.7);
  price("fv-weno5-moving", "fv-weno5", false, 3);
  price("aweno5-moving", "aweno5", false, 2.5);
  all.push_back({"plane/two-threads", "one thread over two, at 400x400", plane(400), plane(400, 2),
                 1.7, true});
  all.push_back({"plane/large-grid", "1600x1600 over 100x100", plane(1600), plane(100), 1.3});
  return all;
}

std::vector<Ratio> measure_ratios(const std::string& prefix) {
  std::vector<Ratio> ratios;
  for (const Contest& contest : contests()) {
    if (contest.name.starts_with(prefix)) ratios.push_back(measure_ratio(contest));
  }
  if (ratios.empty())
    throw InputError(unknown_name("kind of ratio", prefix, {"simd", "price", "plane"}));
  return ratios;
}

Ratio measure_ratio(const Contest& contest) {
  const Treadmill numerator = make_treadmill(contest.numerator);
  const Treadmill denominator = make_treadmill(contest.denominator);
  constexpr double kNever = std::numeric_limits<double>::infinity();
  Ratio ratio{contest, kNever, kNever};
  const int rounds = numerator.cell_stages > 1e6 ? 4 : kRounds;
  for (int round = 0; round < rounds; ++round) {
    ratio.numerator = std::min(ratio.numerator, time_laps(numerator, kSecondsPerRound));
    ratio.denominator = std::min(ratio.denominator, time_laps(denominator, kSecondsPerRound));
  }
  return ratio;
}

}  // namespace weir::detail
