// It uses every name of weir/study.hpp, as a user's program would. Add to it, and change nothing:
// what it says must compile and hold in every later release.
#include "weir/study.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <numeric>

namespace {

namespace study = weir::study;
using testing::HasSubstr;

TEST(Study, RunGivesTheColumnsOfASolution) {
  const study::Solution dam = study::run("riemann", "central-upwind-still",
                                         {.cells = "50",
                                          .precision = "quad",
                                          .time = "0.25",
                                          .cfl = "0.4",
                                          .set = {{"theta", "2"}},
                                          .define = {{"h_right", "0.5"}},
                                          .threads = 1});
  const std::vector<double>& h = dam.columns.at("h");
  EXPECT_NEAR(std::accumulate(h.begin(), h.end(), 0.0) / 50, 0.75, 1e-14);
  EXPECT_DOUBLE_EQ(dam.columns.at("x").front(), 0.1);
  EXPECT_TRUE(dam.averages);
  EXPECT_EQ(dam.time, 0.25);
  EXPECT_GT(dam.steps, 5);
  EXPECT_EQ(study::run("lake-2d", "fd-weno5", {.cells = "8x6"}).columns.at("y").size(), 48);
}

TEST(Study, ConvergeGivesErrorsAndOrders) {
  const study::Convergence result =
      study::converge("manufactured-periodic", "fd-weno5", {.cells = "40,80"});
  EXPECT_EQ(result.verdict, "pass");
  EXPECT_THAT(result.finding, HasSubstr("claim of 5"));
  EXPECT_NEAR(result.order, 5, 0.5);
  const study::Convergence::Row& fine = result.rows.at(1);
  const study::Norms error = fine.errors.at("h");
  EXPECT_EQ(fine.cells, "80");
  EXPECT_GT(error.linf, error.l1);
  EXPECT_NEAR(fine.orders.at("h").l1, std::log2(result.rows[0].errors.at("h").l1 / error.l1), 1e-9);
}

TEST(Study, BalanceTellsTheSchemesApart) {
  const study::Balance kept = study::balance("lake-step", "fv-weno5-still");
  EXPECT_EQ(kept.verdict, "balanced");
  EXPECT_TRUE(kept.claimed);
  EXPECT_GT(study::balance("lake-step", "fv-weno5").drift.at("double"), 1e9);
}

TEST(Study, VerifyGivesEachCheck) {
  const study::Check check = study::verify("fd-weno5", {}, {"mass/probe-slosh"}).at(0);
  EXPECT_EQ(check.check, "mass");
  EXPECT_EQ(check.test_case, "probe-slosh");
  EXPECT_EQ(check.verdict, "pass");
  EXPECT_LT(check.measured, check.bound);
  EXPECT_THAT(check.finding, HasSubstr("change of mass"));
  EXPECT_EQ(check.command, "weir verify --scheme fd-weno5 --only mass/probe-slosh");
}

TEST(Study, BadInputAndBreakdownsAreThrown) {
  EXPECT_THROW(study::run("no-such-case", "fd-weno5"), weir::InputError);
  EXPECT_THROW(study::verify(""), weir::InputError);
  EXPECT_THROW(study::run("smooth-periodic", "fd-weno5", {.cfl = "9"}), weir::Breakdown);
}

}  // namespace
