#include "solvers/numbers/bare_arithmetic.hpp"

#include <utility>

#include "solvers/numbers/simd.hpp"

namespace weir::detail {
namespace {

using Batch = BatchOf<double>;

constexpr Index kPasses = 2000;
// As many independent chains as the registers hold, so that no unit waits for a result.
constexpr std::size_t kChains = xsimd::default_arch::alignment() >= 64 ? 28 : 14;

// The compiler can know nothing of what goes in, and must keep what comes out.
volatile double near_one = 1.0000001;
volatile double sink = 0;

template <class Step, std::size_t... Chain>
Index repeat(const Step& step, std::index_sequence<Chain...> /*chains*/) {
  const Batch operand(+near_one);
  std::array values{Batch(near_one + Chain)...};
  for (Index pass = 0; pass < kPasses; ++pass)
    ((values[Chain] = step(Chain, values[Chain], operand)), ...);
  sink = largest_lane((values[Chain] + ...));
  return kPasses * Index{sizeof...(Chain)} * kWidth<Batch>;
}

template <class Step>
[[gnu::flatten]] Index repeat(const Step& step) {
  return repeat(step, std::make_index_sequence<kChains>());
}

}  // namespace

Index add_and_multiply() {
  return repeat([](std::size_t chain, Batch a, Batch b) { return chain % 2 == 0 ? a + b : a * b; });
}

Index divide() {
  return repeat([](std::size_t /*chain*/, Batch a, Batch b) { return a / b; });
}

// Without the sum the roots would reach 1, which some dividers take in less time.
Index take_square_roots() {
  return repeat([](std::size_t /*chain*/, Batch a, Batch b) { return sqrt(a + b); });
}

}  // namespace weir::detail
