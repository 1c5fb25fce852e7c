#include "solvers/numbers/counted_lane.hpp"

#include <gtest/gtest.h>

namespace weir::detail {
namespace {

TEST(CountedLane, CountsWhatACompilerWouldLeaveInALoop) {
  const std::array<double, 4> in{1, 4, 9, 16};
  std::array<double, 3> out{};
  for_lanes<CountedLane>(0, 3, [&](Index i) {
    const auto a = load<CountedLane>(&in[i]);
    const auto b = load<CountedLane>(&in[i + 1]);
    const CountedLane constant = ratio<CountedLane>(1, 2) * ratio<CountedLane>(4);
    [[maybe_unused]] const CountedLane unused = a / b;
    store_at(&out[i], constant * sqrt(larger(a, b)) + (a + b) / (b + a));
  });
  const OperationCounts counts = CountedLane::take_counts();
  EXPECT_EQ(out, (std::array<double, 3>{5, 7, 9}));
  EXPECT_EQ((std::array{counts.sums, counts.products, counts.comparisons, counts.divisions,
                        counts.square_roots}),
            (std::array<double, 5>{6, 3, 3, 3, 3}));
}

}  // namespace
}  // namespace weir::detail
