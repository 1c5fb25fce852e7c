#include <gmock/gmock.h>

#include "verification/measure/richardson.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/papers/reproduce.hpp"
#include "verification/studies/balance.hpp"
#include "verification/studies/convergence.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using testing::Contains;
using testing::HasSubstr;

Convergence converge(const RunSettings& settings, const std::vector<Index>& cells,
                     const std::string& reference = "") {
  ConvergenceSpec spec{{load_case("smooth-periodic"), settings}, {}, reference};
  for (const Index count : cells) spec.grids.push_back({count, 1});
  Scheduler scheduler;
  return plan_convergence(scheduler, spec)();
}

TEST(Rules, HaveTheirStatedBandsAndFailNaN) {
  const double nan = std::nan("");
  EXPECT_TRUE(reproduces_error(0.8, 1) && reproduces_error(1.25, 1));
  EXPECT_FALSE(reproduces_error(0.79, 1) || reproduces_error(1.26, 1) || reproduces_error(nan, 1));
  EXPECT_TRUE(reproduces_order(4.71, 5));
  EXPECT_FALSE(reproduces_order(5.31, 5) || reproduces_order(nan, 5));
  EXPECT_TRUE(reproduces_round_off(10, 1, 501) && reproduces_round_off(11, 1, 500));
  EXPECT_FALSE(reproduces_round_off(11, 1, 501) || reproduces_round_off(nan, 1, nan));
  EXPECT_TRUE(reaches_order(7, 5));
  EXPECT_FALSE(reaches_order(4.69, 5) || reaches_order(nan, 5));
}

TEST(Scheduler, RunsEachDistinctRunOnce) {
  Scheduler scheduler;
  const CasePtr test_case = load_case("smooth-periodic");
  const weir::detail::Run first = scheduler.request({test_case, {"fd-weno5", {20, 1}}});
  const weir::detail::Run same =
      scheduler.request({load_case("smooth-periodic"), spelt_out({"fd-weno5", {20, 1}}), "1/10"});
  const weir::detail::Run other = scheduler.request({test_case, {"fd-weno5", {21, 1}}});
  EXPECT_EQ(&first(), &same());
  EXPECT_NE(&first(), &other());
  EXPECT_EQ(scheduler.distinct_runs(), 2);
}

TEST(Balance, TellsTheBalancedSchemeFromThePlainOne) {
  Scheduler scheduler;
  for (const char* name : {"lake-smooth", "lake-step"}) {
    for (const bool balanced : {true, false}) {
      Names left_out;
      const BalanceRow row = plan_balances(
          scheduler, {load_case(name), {balanced ? "fd-weno5-still" : "fd-weno5"}}, left_out)[0]();
      EXPECT_EQ(row.balanced, balanced);
      EXPECT_EQ(row.claimed, balanced);
    }
  }
}

TEST(Balance, IsNotFooledBySinglePrecision) {
  Scheduler scheduler;
  const RunSpec spec{load_case("lake-smooth"), {"fd-weno5", {1600, 1}}, "0.01"};
  const BalanceRow row = plan_balance(scheduler, spec, {0, 0, 1})();
  EXPECT_TRUE(is_round_off(row.drifts[0].epsilons));
  EXPECT_FALSE(row.balanced);
}

TEST(Convergence, PassesOnceTheOrderHasSettled) {
  const Convergence study = converge(
      {.scheme = "fd-weno5-still", .options = {{"splitting", "llf"}}}, {100, 200, 400, 600});
  EXPECT_EQ(study.verdict, Verdict::pass);
  EXPECT_THAT(study.rows[1].marks, Contains(Mark::pre_asymptotic));
}

TEST(Convergence, FailsOnGridsThatAreTooCoarse) {
  const Convergence study = converge({"fd-weno5-still"}, {50, 100, 200});
  EXPECT_EQ(study.verdict, Verdict::fail);
  EXPECT_TRUE(study.ruling.is_rising);
}

TEST(Convergence, MarksWhatLimitsARow) {
  EXPECT_THAT(converge({"fd-weno5", {}, Precision::single}, {200, 400, 800}).rows[2].marks,
              Contains(Mark::round_off));
  const RunSettings hasty{.scheme = "fd-weno5", .cfl = "0.1", .options = {{"stepper", "euler"}}};
  const Convergence study = converge(hasty, {200, 400});
  EXPECT_THAT(study.rows[1].marks, Contains(Mark::time_step));
  EXPECT_EQ(study.verdict, Verdict::none);
}

TEST(Convergence, EstimatesErrorsWithoutAReference) {
  const Convergence estimated = converge({"fd-weno5"}, {400, 600, 800}, "none");
  const Convergence measured = converge({"fd-weno5"}, {400, 600, 800});
  EXPECT_NEAR(estimated.rows[2].errors[0].l1 / measured.rows[2].errors[0].l1, 1, 0.15);
  EXPECT_GT(estimated.rows[2].gci[0].l1, measured.rows[2].errors[0].l1);
}

TEST(Richardson, RecoversTheOrderOnUnevenGrids) {
  const auto error = [](double cells) { return 7 * std::pow(cells, -2.5); };
  const double order = richardson_order(error(10) - error(30), error(30) - error(40), 3, 4.0 / 3);
  EXPECT_NEAR(order, 2.5, 1e-9);
  EXPECT_NEAR(richardson_error(error(30) - error(40), 4.0 / 3, order) / error(40), 1, 1e-8);
  EXPECT_TRUE(std::isnan(richardson_order(0, 0, 2, 2)));
}

class Table3 : public testing::Test {
 protected:
  void SetUp() override { table_.rows.resize(3); }
  TableResult result() { return plan_table(scheduler_, table_, false)(); }

  Scheduler scheduler_;
  PublishedTable table_ = find_table("xs05-3");
};

TEST_F(Table3, AWrongNumberDiffers) {
  table_.rows[0].numbers[0].value *= 2;
  EXPECT_EQ(result().count(EntryVerdict::differs), 1);
}

TEST_F(Table3, AnExplanationCoversOnlyItsOwnValue) {
  std::vector<PublishedNumber>& numbers = table_.rows[0].numbers;
  numbers[0].explained = numbers[0].value;
  numbers[1].explained = numbers[1].value * 3;
  numbers[0].value *= 2;
  numbers[1].value *= 2;
  EXPECT_EQ(result().entries[0].verdict, EntryVerdict::explained);
  EXPECT_EQ(result().entries[1].verdict, EntryVerdict::differs);
}

TEST_F(Table3, ABreakdownFailsItsRowAndTheRestGoesOn) {
  table_.rows[2].settings.cfl = "9";
  const TableResult judged = result();
  EXPECT_EQ(judged.count(EntryVerdict::differs), 4);
  EXPECT_EQ(judged.count(EntryVerdict::reproduced), 6);
  EXPECT_THAT(judged.entries.back().note, HasSubstr("broke down"));
}

TEST(Reproduce, AShortenedRunGetsNoVerdict) {
  PublishedTable table = find_table("xs05-1");
  table.rows[2].needs_full = true;
  Scheduler scheduler;
  const Entry entry = plan_table(scheduler, table, false)().entries.back();
  EXPECT_EQ(entry.verdict, EntryVerdict::not_run);
  EXPECT_FALSE(entry.measured);
  EXPECT_TRUE(entry.shortened);
}

TEST(Reproduce, ThePapersRootFinderFreezesTheErrorsOverTheStepAsPublished) {
  PublishedTable table = find_table("ck16-4.5");
  std::erase_if(table.rows, [](const PublishedRow& row) {
    return row.settings.scheme != "central-upwind-moving";
  });
  for (PublishedRow& row : table.rows) row.settings.options["newton"] = "10";
  Scheduler scheduler;
  int compared = 0;
  for (const Entry& entry : plan_table(scheduler, table, false)().entries) {
    if (entry.published.quantity != "L1") continue;
    const bool is_frozen_discharge = entry.published.variable == "hu" && entry.published.explained;
    EXPECT_NEAR(*entry.measured / entry.published.value, 1, is_frozen_discharge ? 1 : 0.02)
        << entry.published.variable << " at t = " << entry.row->time;
    ++compared;
  }
  EXPECT_EQ(compared, 12);
}

class EveryTable : public testing::TestWithParam<std::string> {};

TEST_P(EveryTable, IsReproduced) {
  Scheduler scheduler;
  const TableResult result = plan_table(scheduler, find_table(GetParam()), false)();
  EXPECT_GT(result.count(EntryVerdict::reproduced), 0);
  for (const Entry& entry : result.entries) {
    EXPECT_NE(entry.verdict, EntryVerdict::differs) << entry.published.value << " " << entry.note;
    EXPECT_THAT(entry.note, testing::Not(HasSubstr("too coarse")));
  }
}

INSTANTIATE_TEST_SUITE_P(All, EveryTable, testing::ValuesIn(table_ids()), [](const auto& test) {
  std::string name = test.param;
  std::ranges::replace_if(name, [](char c) { return c == '-' || c == '.'; }, '_');
  return name;
});

}  // namespace
}  // namespace weir::detail
