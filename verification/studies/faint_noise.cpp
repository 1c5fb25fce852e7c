#include "verification/studies/faint_noise.hpp"

#include <fmt/format.h>

#include "solvers/driver/registry.hpp"
#include "verification/measure/exponential_rate.hpp"

namespace weir::detail {
namespace {

constexpr double kLeastFactor = 1000;
constexpr double kAmpleFactor = 1e8;

FaintNoise growth_in(const RunResult& result) {
  if (result.history.empty()) return {};
  return {result.history_times.back(), result.history.back() / kFaintNoise,
          exponential_rate(result.history_times, result.history)};
}

}  // namespace

Plan<std::optional<FaintNoise>> plan_faint_noise(Scheduler& scheduler, RunSpec spec) {
  if (!has_precision(claims_of(spec.settings.scheme), Precision::double_double))
    return [] { return std::nullopt; };
  spec.settings.precision = Precision::double_double;
  spec.records = History::drift;
  // At a limiter's switch, noise of one sign may grow while that of the other dies away.
  std::array specs{spec, spec};
  specs[0].noise = kFaintNoise;
  specs[1].noise = -kFaintNoise;
  return [&scheduler, specs,
          runs = std::array{scheduler.request(specs[0]), scheduler.request(specs[1])}] {
    const int sign = growth_in(runs[1]()).factor > growth_in(runs[0]()).factor ? 1 : 0;
    FaintNoise noise = growth_in(runs[sign]());
    if (noise.factor > 10 && noise.factor < kAmpleFactor) {
      RunSpec longer = specs[sign];
      longer.time = fmt::format("{}", 3 * noise.time);
      noise = growth_in(scheduler.request(longer)());
    }
    return noise.factor >= kLeastFactor ? std::optional(noise) : std::nullopt;
  };
}

}  // namespace weir::detail
