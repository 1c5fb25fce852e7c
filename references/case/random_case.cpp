#include "references/case/random_case.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <random>

namespace weir::detail {

std::string random_case_text(unsigned seed) {
  // The standard fixes this engine's numbers, but not those of its distributions.
  std::mt19937 engine(seed);
  const auto between = [&](double low, double high) {
    return std::round(1000 * low + (high - low) * static_cast<double>(engine() % 1001)) / 1000;
  };
  const double length = std::pow(10, std::round(between(-2, 3)));
  const double gravity = between(1, 30);
  const double cells = std::round(between(30, 70));
  std::string bottom = fmt::format("{}", between(-0.5, 0.5));
  for (int mode = 1; mode <= 3; ++mode) {
    const std::array wave{between(0.01, 0.05), between(0.3, 0.7) * mode, between(0, 6)};
    bottom += fmt::format(" + {}*sin({:.4}*x/L + {})", wave[0], wave[1], wave[2]);
  }
  const double direction = engine() % 2 == 0 ? 1 : -1;

  const unsigned kind = seed % 3;
  const double froude = direction * (kind == 1 ? between(0.02, 0.4) : between(2.5, 6));
  const std::string flow =
      kind == 0
          ? "surface = 'L'"
          : fmt::format("discharge = '{}*sqrt(g*L^3)', tailwater = 'L', regime = '{}critical'",
                        froude, kind == 1 ? "sub" : "super");
  return fmt::format(
      "format = 1\ntitle = 'Random {} {}'\ngravity = {}\ndomain = [0, '10*L']\ncells = {}\n"
      "end_time = '10*sqrt(L/g)'\nbottom = 'L*({})'\ndefine = {{ L = {} }}\nequilibrium = {{ {} "
      "}}\n"
      "boundary = {{ left = 'fixed', right = 'fixed' }}\n",
      std::array{"lake", "subcritical flow", "supercritical flow"}[kind], seed, gravity, cells,
      bottom, length, flow);
}

}  // namespace weir::detail
