// The schemes in two dimensions.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "references/solution/solution.hpp"
#include "verification/disturbances/stability.hpp"
#include "verification/studies/balance.hpp"
#include "verification/studies/convergence.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using testing::HasSubstr;

CasePtr case_2d(const std::string& domain, const std::string& bottom, const std::string& state) {
  return parse_case(
      fmt::format(
          "format = 1\nextends = 'smooth-periodic-2d'\ndomain = {}\nbottom = '{}'\n[initial]\n{}",
          domain, bottom, state),
      "2d");
}

class Scheme2D : public testing::TestWithParam<std::string> {
 protected:
  static SolutionPtr solve(const CasePtr& test_case, const GridSize& cells, int threads = 1) {
    return execute({test_case,
                    {.scheme = GetParam(), .cells = cells, .options = {{"dt", "0.001"}}},
                    "0.02"},
                   {threads})
        .solution;
  }
};

TEST_P(Scheme2D, GivesTheAnswerOfOneDimension) {
  const SolutionPtr in_1d = solve(load_case("smooth-periodic"), {30, 1});
  const SolutionPtr in_2d = solve(case_2d("[[0, 1], [0, 3]]", "sin(pi*x)^2",
                                          "h = '5 + exp(cos(2*pi*x))'\nhu = 'sin(cos(2*pi*x))'"),
                                  {30, 7});
  for (Index n = 0; n < in_2d->size(); ++n) {
    for (int c = 0; c < 3; ++c) {
      EXPECT_NEAR(to_double(in_2d->variables[c][n]),
                  c < 2 ? to_double(in_1d->variables[c][n % 30]) : 0, 1e-12);
    }
  }
}

TEST_P(Scheme2D, SwapsItsAnswerWithTheAxes) {
  const auto turned = [](char x, char y, const char* domain, char u, char v) {
    return case_2d(
        domain, fmt::format("sin(2*pi*{})*cos(pi*{})/4", x, y),
        fmt::format(
            "h = '3 + cos(2*pi*{0} + pi*{1})/2'\nh{2} = 'sin(pi*{1})'\nh{3} = '1 + cos(2*pi*{0})'",
            x, y, u, v));
  };
  const SolutionPtr a = solve(turned('x', 'y', "[[0, 1], [0, 2]]", 'u', 'v'), {19, 13});
  const SolutionPtr b = solve(turned('y', 'x', "[[0, 2], [0, 1]]", 'v', 'u'), {13, 19});
  for (Index n = 0; n < a->size(); ++n) {
    for (int c = 0; c < 3; ++c) {
      EXPECT_NEAR(to_double(a->variables[c][n]),
                  to_double(b->variables[(3 - c) % 3][n % 19 * 13 + n / 19]), 1e-11);
    }
  }
}

TEST_P(Scheme2D, HasTheSameBitsOnAnyNumberOfThreads) {
  const CasePtr test_case = load_case("smooth-periodic-2d");
  for (const int threads : {2, 3})
    EXPECT_EQ(solve(test_case, {37, 21}, threads)->variables,
              solve(test_case, {37, 21})->variables);
}

INSTANTIATE_TEST_SUITE_P(All, Scheme2D,
                         testing::Values("fd-weno5", "fd-weno5-still", "fv-weno5", "fv-weno5-still",
                                         "fv-weno5-moving", "hydrostatic-still"));

TEST(TwoDimensions, MovingWaterStaysSteadyAlongEitherAxis) {
  const CasePtr along_y = parse_case(R"toml(format = 1
extends = "bump-subcritical-2d"
bottom = "if(8 <= y <= 12, 0.2 - 0.05*(y - 10)^2, 0)"
breaks = [[], [8, 12]]
[boundary]
left = "wall"
right = "wall"
bottom = { type = "discharge", value = 4.42 }
top = { type = "depth", value = 2 }
)toml",
                                     "along-y");
  Scheduler scheduler;
  EXPECT_TRUE(
      plan_balance(scheduler, {along_y, {"fv-weno5-moving", {8, 40}}}, {0, 0, 2})().balanced);
  EXPECT_FALSE(
      plan_balance(scheduler, {along_y, {"fv-weno5-still", {8, 40}}}, {0, 0, 2})().balanced);
  EXPECT_TRUE(plan_balance(scheduler,
                           {load_case("bump-subcritical-2d"), {"fv-weno5-moving", {40, 8}}},
                           {0, 0, 2})()
                  .balanced);
}

TEST(TwoDimensions, WaterKeepsItsVelocityAlongAStepThatItCrosses) {
  const CasePtr oblique = parse_case(R"toml(format = 1
gravity = 10
domain = [[0, 10], [0, 1]]
end_time = 1
bottom = "if(x < 5, 0.5, 0)"
breaks = [[5], []]
initial = { h = "if(x < 5, 0.5, 1.0384)", hu = "0.5", hv = "0.3*if(x < 5, 0.5, 1.0384)" }
boundary = { left = "fixed", right = "fixed", bottom = "periodic", top = "periodic" }
)toml",
                                     "oblique");
  for (const char* scheme : {"fv-weno5-still", "fv-weno5-moving", "hydrostatic-still"}) {
    const SolutionPtr end = execute({oblique, {scheme, {40, 4}}}).solution;
    for (Index n = 0; n < end->size(); ++n)
      ASSERT_NEAR(to_double(end->variables[2][n] / end->variables[0][n]), 0.3, 1e-5) << scheme;
  }
}

TEST(TwoDimensions, ALakeOverAHighStepIsStable) {
  const CasePtr shelf = parse_case(R"toml(format = 1
gravity = 10
domain = [[0, 10], [0, 5]]
end_time = 1
bottom = "if(x < 5, 0, 0.6)"
breaks = [[5], []]
equilibrium = { surface = 0.708 }
boundary = { left = "fixed", right = "fixed", bottom = "wall", top = "wall" }
)toml",
                                   "shelf");
  for (const char* scheme : {"fv-weno5-still", "fv-weno5-moving"})
    EXPECT_FALSE(study_stability({shelf, {scheme, {10, 5}}}).grows) << scheme;
}

TEST(TwoDimensions, RefusesWhatCannotRun) {
  Scheduler scheduler;
  const auto refusal = [&](const RunSettings& settings, const std::string& message) {
    EXPECT_THAT([&] { scheduler.request({load_case("lake-2d"), settings}); },
                testing::ThrowsMessage<InputError>(HasSubstr(message)));
  };
  refusal({"aweno5", {10, 10}}, "schemes that do: fd-weno5, fd-weno5-still, fv-weno5");
  refusal({"fv-weno5", {1000000, 1000000}}, "GB of memory");
}

}  // namespace
}  // namespace weir::detail
