// A run must be right or stop.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numeric>

#include "references/solution/sample_exact.hpp"
#include "verification/measure/norms.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

CasePtr channel(const std::string& depth, const std::string& boundaries,
                const std::string& bottom = "0") {
  return parse_case(fmt::format("format = 1\ngravity = 9.81\ndomain = [0, 60]\nend_time = "
                                "6\nbottom = '{}'\ninitial = {{ h = '{}' }}\nboundary = {{ {} }}",
                                bottom, depth, boundaries),
                    "channel");
}

double volume(const CasePtr& test_case, const std::string& scheme) {
  const RunResult result = execute({test_case, {scheme, {150, 1}}});
  EXPECT_EQ(result.failure, "");
  const Values& h = result.solution ? result.solution->variables[0] : Values{};
  return 0.4 * to_double(std::accumulate(h.begin(), h.end(), Quad(0)));
}

class Inlet : public testing::TestWithParam<std::string> {};

TEST_P(Inlet, BringsAllItsWaterIntoADryChannelFromEitherSide) {
  const std::string left = "left = { type = 'discharge', value = 0.5 }, right = 'wall'";
  const std::string right = "right = { type = 'discharge', value = -0.5 }, left = 'wall'";
  for (const std::string bottom : {"0", "-0.05*x", "0.005*x"}) {
    EXPECT_NEAR(volume(channel("0", left, bottom), GetParam()), 3, 1e-12) << bottom;
    EXPECT_NEAR(volume(channel("1e-7", right, bottom), GetParam()), 3 + 6e-6, 1e-12) << bottom;
  }
}

TEST_P(Inlet, IsHeededWhenItOpensLater) {
  const auto through = [](const std::string& inlet) {
    return volume(channel("0", "right = 'wall', left = { " + inlet + " }"), GetParam());
  };
  EXPECT_NEAR(through("type = 'inflow', depth = '0.03*t', discharge = '0.12*t'"), 2.16, 1e-6);
  EXPECT_NEAR(through("type = 'discharge', value = 'max(0, 1 - 4*(t - 1.7)^2)'"), 2.0 / 3, 2e-3);
  EXPECT_THAT([&] { through("type = 'inflow', depth = 0, discharge = 1"); },
              ThrowsMessage<InputError>(HasSubstr("no depth")));
}

INSTANTIATE_TEST_SUITE_P(All, Inlet,
                         testing::Values("central-upwind-still", "central-upwind-moving"));

TEST(FarFromZero, SinglePrecisionGivesTheResultNearZero) {
  const auto shifted = [](const std::string& x0, const std::string& z0, Precision precision) {
    const CasePtr test_case = parse_case(
        "format = 1\nextends = 'probe-slosh'\nend_time = 0.3\ndomain = ['x0', 'x0 + 10']\n"
        "bottom = 'z0 + 0.3*sin(x - x0)'\ndefine = { x0 = 0, z0 = 0 }\n"
        "initial = { h = '1 + z0 - b + 0.1*exp(-(x - x0 - 4)^2)' }",
        "far", {{"x0", x0}, {"z0", z0}});
    return execute({test_case, {"fv-weno5-still", {80, 1}, precision}}).solution;
  };
  const SolutionPtr near = shifted("0", "0", Precision::double_);
  const double rounding = epsilons_apart(*shifted("0", "0", Precision::single), *near).size;
  for (const auto& [x0, z0] : {std::pair("-7.3e6", "0"), {"0", "3500"}, {"4e5", "-900"}})
    EXPECT_LT(epsilons_apart(*shifted(x0, z0, Precision::single), *near).size, 2 * rounding) << x0;
  EXPECT_THAT([&] { shifted("1e14", "0", Precision::double_); },
              ThrowsMessage<InputError>(HasSubstr("cannot place cells")));
}

TEST(Riemann, AFilmOnEitherSideGivesRittersSolution) {
  for (const auto& [film, precision] :
       {std::pair("1e-36", Precision::single), {"1e-300", Precision::double_}}) {
    for (const bool on_left : {true, false}) {
      const CasePtr test_case = load_case(
          "riemann", {{"h_left", on_left ? film : "2"}, {"h_right", on_left ? "2" : film}});
      Solution grid = empty_solution(*test_case, {10, 1}, false);
      grid.precision = precision;
      grid.time = 0.5;
      const double expected = std::pow(2 * std::sqrt(2 * 9.81) - 1, 2) / (9 * 9.81);
      EXPECT_NEAR(
          to_double(
              sample_exact(*test_case, KnownState::exact, grid).variables[0][on_left ? 4 : 5]),
          expected, 1e-6);
    }
  }
}

TEST(Blast, EverySchemeForAGasRunsIt) {
  for (const std::string pressure : {"if(x < 0, 0.02, 700)", "if(abs(x) < 0.2, 1e4, 0.1)"}) {
    const CasePtr blast = parse_case(
        "format = 1\nextends = 'probe-gas-tube'\nend_time = 0.004\ninitial = { rho = 1, p = '" +
            pressure + "' }",
        "blast");
    for (const std::string scheme : {"fd-weno5", "aweno5", "aweno5-moving"})
      EXPECT_EQ(execute({blast, {scheme, {120, 1}}}).failure, "");
  }
}

TEST(Lake, IsLevelOverEachSchemesOwnBottomInItsShoreCells) {
  for (const Sampling sampling :
       {Sampling::point, Sampling::average, Sampling::average_edge_bottom}) {
    const Solution lake = sample_state(*load_case("swashes-island"), KnownState::initial, sampling,
                                       {37, 1}, Precision::double_);
    for (Index i = 0; i < 37; ++i)
      EXPECT_NEAR(to_double(lake.variables[0][i]), std::max(0.0, 0.1 - to_double(lake.bottom[i])),
                  1e-16);
  }
}

}  // namespace
}  // namespace weir::detail
