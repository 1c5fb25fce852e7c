#include <gmock/gmock.h>

#include <utility>

#include "benchmarks/timing/peak.hpp"
#include "benchmarks/timing/prices.hpp"
#include "benchmarks/timing/ratios.hpp"

namespace weir::detail {
namespace {

TEST(LeastCosts, VisitEveryLoopInEachRound) {
  std::string visits;
  const auto loop = [&](char name) { return TimedLoop{[&, name] { visits += name; }, 1}; };
  EXPECT_EQ(least_costs({loop('a'), loop('b')}, {3}).size(), 2);
  EXPECT_EQ(std::exchange(visits, ""), "ababab");
  least_costs({loop('a'), loop('b')}, {.count = 2, .warms_up = true});
  EXPECT_EQ(visits, "aabbaabb");
}

TEST(Timings, GiveAWorkloadOneCost) {
  const Workload plain = smooth_workload("fd-weno5");
  const Workload still = smooth_workload("fd-weno5-still");
  const Timings timings(Care::brief, {{"up", "", still, plain}, {"down", "", plain, still}},
                        {plain});
  const std::vector<Ratio> ratios = timings.ratios();
  EXPECT_EQ(ratios.at(0).numerator, ratios.at(1).denominator);
  EXPECT_EQ(ratios.at(0).denominator, timings.cost_of(plain));
  EXPECT_THROW(timings.cost_of(bump_workload("fd-weno5")), std::out_of_range);
}

TEST(Prices, SetEachMovingWaterSchemeAgainstThePlainerOnesOfItsFamily) {
  using testing::FieldsAre;
  EXPECT_THAT(rivalries_in(Equations::euler_gravity),
              testing::ElementsAre(FieldsAre("aweno5-moving", "aweno5")));
  EXPECT_THAT(rivalries_in(Equations::shallow_water),
              testing::IsSupersetOf({FieldsAre("fv-weno5-moving", "fv-weno5"),
                                     FieldsAre("fv-weno5-moving", "fv-weno5-still")}));
}

TEST(Peak, CountsMoreWorkInAKernelThatDoesMore) {
  const PeakStudy study = measure_against_peak({"central-upwind-still", "central-upwind-moving"});
  const OperationCounts& still = study.kernels.at(0).counts;
  const OperationCounts& moving = study.kernels.at(1).counts;
  // The speed of sound on each side of an edge, and then a root for each depth.
  EXPECT_NEAR(still.square_roots, 2, 0.01);
  EXPECT_NEAR(moving.square_roots, 4, 0.02);
  EXPECT_GT(moving.total(), still.total());
}

}  // namespace
}  // namespace weir::detail
