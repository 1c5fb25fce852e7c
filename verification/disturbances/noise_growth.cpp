#include "verification/disturbances/noise_growth.hpp"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace weir::detail {
namespace {

constexpr std::int64_t kFewestSteps = 2000;

constexpr double kSmallestNoise = 0.01;

// So much growth, as a logarithm, leaves no doubt.
constexpr double kAmpleGrowth = 200;

}  // namespace

std::int64_t usual_noise_steps(const RunSpec& spec) {
  const GridSize& cells = spec.settings.cells;
  const double cfl = std::max(from_decimal<double>(spelt_out(spec.settings).cfl), 0.1);
  const auto crossings = static_cast<std::int64_t>(20 * to_double(cells[0] + cells[1]) / cfl);
  return cells[1] > 1 ? crossings : std::max(crossings, kFewestSteps);
}

std::int64_t ample_noise_steps(const RunSpec& spec) {
  const std::int64_t steps = usual_noise_steps(spec);
  const GridSize& cells = spec.settings.cells;
  // A cell costs several times as much in 2D.
  return steps * cells[0] * cells[1] * (cells[1] > 1 ? 5 : 1) < 3'000'000 ? 5 * steps : steps;
}

NoiseGrowth measure_growth(DisturbedState<double>& state, std::int64_t steps) {
  NoiseGrowth growth{.last = noise(state.size(), 1)};
  double logarithm = -std::log(root_mean_square(growth.last));
  for (std::int64_t n = 1; n <= steps && (logarithm < kAmpleGrowth || n <= 200); ++n) {
    try {
      state.step(growth.last);
    } catch (const Breakdown& breakdown) {
      return {.rate = std::nan(""), .grows = true, .failure = breakdown.what()};
    }
    // In a fast flow, noise can leave the grid whole.
    const double size =
        std::max(root_mean_square(growth.last), epsilon<double>() / kNoiseAmplitude);
    growth.times.push_back(to_double(n) * state.time_step());
    growth.logarithms.push_back(logarithm + std::log(size));
    if (size > kSmallestNoise && size < kLargestNoise) continue;
    logarithm += std::log(size);
    for (double& value : growth.last) value /= size;
    if (root_mean_square(growth.last) < 0.5) growth.last = noise(state.size(), 1);
  }

  // Means over the last three quarters even out the beats of standing waves. Growth like a power
  // of the time, up to the second, does not double from the third to the fourth.
  const Index quarter = std::ssize(growth.logarithms) / 4;
  const auto mean = [&](int from_end) {
    const auto last = growth.logarithms.end() - from_end * quarter;
    return std::accumulate(last - quarter, last, 0.0) / to_double(quarter);
  };
  const double span = to_double(quarter) * state.time_step();
  const double lasting = std::min(mean(0) - mean(1), mean(1) - mean(2)) / span;
  growth.resolution = std::numbers::ln2 / span;
  growth.grows = lasting > growth.resolution;
  growth.rate = growth.grows ? (mean(0) - mean(1)) / span : lasting;
  return growth;
}

}  // namespace weir::detail
