#include <gmock/gmock.h>

#include <random>

#include "benchmarks/regression/comparison.hpp"
#include "benchmarks/timing/work_precision.hpp"

namespace weir::detail {
namespace {

using testing::DoubleNear;
using testing::ElementsAre;

TEST(RankTest, HasItsExactValues) {
  // Of the 20 ways to split six ranks, one puts all three on top, and one more has one pair wrong.
  EXPECT_NEAR(compare_samples({1, 2, 3}, {4, 5, 6}).p, 2.0 / 20, 1e-12);
  EXPECT_NEAR(compare_samples({1, 2, 4}, {3, 5, 6}).p, 4.0 / 20, 1e-12);
  EXPECT_NEAR(compare_samples({5, 6, 7, 8, 9}, {1, 2, 3, 4}).p, 2.0 / 126, 1e-12);
  EXPECT_EQ(compare_samples({2, 2, 2}, {2, 2, 2}).p, 1);
}

TEST(RankTest, ItsIntervalLeavesOutTwoOfTwentyFiveRatios) {
  const Shift shift = compare_samples({1, 1.01, 1.02, 1.03, 1.04}, {2, 3, 4, 5, 6});
  EXPECT_DOUBLE_EQ(shift.ratio, 4 / 1.02);
  EXPECT_DOUBLE_EQ(shift.low, 2 / 1.02);
  EXPECT_DOUBLE_EQ(shift.high, 6 / 1.02);
}

TEST(Holm, StepsDownAndStaysMonotone) {
  const auto near = [](double value) { return DoubleNear(value, 1e-12); };
  EXPECT_THAT(adjust_for_many({0.01, 0.04, 0.03, 0.005}),
              ElementsAre(near(0.03), near(0.06), near(0.06), near(0.02)));
}

TEST(Verdict, NeedsBothSignificanceAndSize) {
  EXPECT_EQ(judge_shift({1.1, 1.05, 1.15, 0.01}, 0.04), Change::slower);
  EXPECT_EQ(judge_shift({0.9, 0.85, 0.95, 0.01}, 0.04), Change::faster);
  EXPECT_EQ(judge_shift({1.02, 1.01, 1.03, 0.001}, 0.04), Change::unchanged);
  EXPECT_EQ(judge_shift({1.1, 0.9, 1.3, 0.2}, 0.04), Change::inconclusive);
}

class NoisyRecords : public testing::Test {
 protected:
  // Fifteen benchmarks, of which the first takes `factor` times as long.
  Record record(double factor, const std::string& commit = "") {
    Record made{{.commit = commit}};
    for (int benchmark = 0; benchmark < 15; ++benchmark) {
      for (int process = 0; process < 12; ++process) {
        const double noise = 1 + static_cast<double>(engine_() % 1000) / 1e4;
        made.times["b" + std::to_string(benchmark)].push_back(noise *
                                                              (benchmark == 0 ? factor : 1));
      }
    }
    return made;
  }

  std::mt19937 engine_{2016};
};

TEST_F(NoisyRecords, SeldomRaiseAFalseAlarmAndCatchATenthMore) {
  int alarms = 0;
  int catches = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const Record before = record(1);
    alarms += compare_records(before, record(1)).has_slowdown() ? 1 : 0;
    catches += compare_records(before, record(1.1)).rows[0].change == Change::slower ? 1 : 0;
  }
  EXPECT_LE(alarms, 5);
  EXPECT_GE(catches, 95);
}

TEST_F(NoisyRecords, GetNoVerdictAcrossMachines) {
  Record other = record(2);
  other.provenance.cpu = "another";
  const SpeedComparison result = compare_records(record(1), other);
  EXPECT_EQ(result.verdict(), Verdict::none);
  EXPECT_EQ(compare_records(record(2), record(1)).verdict(), Verdict::pass);
  EXPECT_EQ(compare_records(record(1), record(2)).verdict(), Verdict::fail);
  EXPECT_THAT(result.warnings, ElementsAre(testing::HasSubstr("different machines")));
}

TEST_F(NoisyRecords, ShowTheCommitOfAStep) {
  const SpeedHistory history =
      find_steps({record(1, "a"), record(1, "b"), record(1.3, "c"), record(1.3, "d")});
  ASSERT_EQ(history.steps.size(), 1);
  EXPECT_EQ(history.records[history.steps[0].record].provenance.commit, "c");
}

TEST_F(NoisyRecords, ReadBackExactly) {
  const Record written = record(1, "abc");
  const Record read = parse_record(format_record(written), "file");
  EXPECT_EQ(read.times, written.times);
  EXPECT_EQ(read.provenance.commit, "abc");
}

TEST(WorkCurve, InterpolatesOnLogarithmicAxes) {
  const WorkCurve curve{"scheme", {1, 100}, {1e-2, 1e-6}};
  EXPECT_NEAR(curve.seconds_to_reach(1e-4).value(), 10, 1e-9);
  EXPECT_EQ(curve.seconds_to_reach(1), 1);
  EXPECT_FALSE(curve.seconds_to_reach(1e-7));
}

}  // namespace
}  // namespace weir::detail
