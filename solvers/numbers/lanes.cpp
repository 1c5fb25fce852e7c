#include "solvers/numbers/lanes.hpp"

#include <bit>
#include <cstdint>

namespace weir::detail {
namespace {

// It has no branch, so that a loop over it becomes vector code.
double cube_root_of(double value) {
  const double size = std::abs(value);
  const bool is_tiny = size < 0x1p-900;
  const bool is_huge = size > 0x1p900;
  const double x = size * (is_tiny ? 0x1p300 : is_huge ? 0x1p-300 : 1);
  // The leading bits of a number are nearly its logarithm, so a third of them gives the root to 6%.
  constexpr double kBitsOfOne = 0x3FF00000;
  const double bits = static_cast<std::int32_t>(std::bit_cast<std::uint64_t>(x) >> 32);
  const auto third = static_cast<std::int32_t>((bits + 2 * kBitsOfOne) * (1.0 / 3));
  double root = std::bit_cast<double>(static_cast<std::uint64_t>(third) << 32);
  for (int k = 0; k < 2; ++k) root *= (cube(root) + 2 * x) / (2 * cube(root) + x);  // Halley
  root += (x / square(root) - root) * (1.0 / 3);                                    // Newton
  root *= is_tiny ? 0x1p-100 : is_huge ? 0x1p100 : 1;
  return std::copysign(size > 0 && size <= std::numeric_limits<double>::max() ? root : size, value);
}

template <class Real>
[[gnu::flatten]] void take_all(std::span<Real> values) {
  const Index count = std::ssize(values);
#pragma omp simd simdlen(4)
  for (Index n = 0; n < count; ++n)
    values[n] = static_cast<Real>(cube_root_of(to_double(values[n])));
}

}  // namespace

void take_cube_roots(std::span<double> values) { take_all(values); }
void take_cube_roots(std::span<float> values) { take_all(values); }

}  // namespace weir::detail
