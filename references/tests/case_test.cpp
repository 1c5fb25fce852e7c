#include <gmock/gmock.h>

#include "references/exact/make_problem.hpp"
#include "references/exact/steady_flow.hpp"
#include "references/solution/solution.hpp"

namespace weir::detail {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

const std::string kBump = R"toml(format = 1
title = "Subcritical flow over a parabolic bump"
equations = "shallow-water"
gravity = 9.812
domain = [0, 25]
end_time = 20
bottom = "if(8 <= x and x <= 12, 0.2 - 0.05*(x - 10)^2, 0)"
breaks = [8, 12]

[equilibrium]
discharge = 4.42
energy = "4.42^2/(2*2^2) + 2*g"
regime = "subcritical"

[boundary]
left = { type = "discharge", value = 4.42 }
right = { type = "depth", value = 2 }
)toml";

CasePtr edited(const std::string& from, const std::string& to) {
  std::string text = kBump;
  return parse_case(text.replace(text.find(from), from.size(), to), "bump.toml");
}

Solution start_of(const Case& test_case) {
  return sample_state(test_case, KnownState::initial, Sampling::point, test_case.cells,
                      Precision::double_);
}

TEST(CaseFile, KeepsTheDigitsOfPlainNumbers) {
  const auto problem = make_problem<Quad>(*edited("left = {", "\"left\" = {"), {200, 1});
  EXPECT_EQ(problem->constant, Quad(9812) / 1000);
  EXPECT_EQ(problem->boundaries[0][0].discharge({}), Quad(442) / 100);
  EXPECT_LT(abs(problem->initial({})[0] - 2), 8 * epsilon<Quad>());
}

TEST(CaseFile, GivesFileLineAndKeyOfEachMistake) {
  const std::vector<std::array<std::string, 3>> mistakes{
      {"gravity", "gravty", "bump.toml:4: gravty: unknown key 'gravty'; did you mean 'gravity'"},
      {"9.812", "-1", "bump.toml:4: gravity: must be positive"},
      {"9.812", "9,812", "bump.toml:4: not valid TOML"},
      {"9.812", "nan", "bump.toml:4: gravity: needs a finite number"},
      {"0.05*", "0.05**/", "bump.toml:7: bottom: at character"},
      {"0.05*", "t*", "bottom: may not depend on t"},
      {"0.05*", "sqrt(-1)*", "bump.toml:7: bottom: the value is not a finite number at x = "},
      {"[0, 25]", "[25, 0]", "bump.toml:5: domain: the upper end"},
      {"\"subcritical\"", "\"subcritcal\"", "bump.toml:13: equilibrium.regime: unknown regime"},
      {"2*g", "1.7*g", "does not exist at x = "},
      {"\"depth\", value = 2", "\"periodic\"", "both be periodic"},
      {"format = 1", "format = 2", "needs a newer weir"},
      {"format = 1", "", "'format = 1' is missing"},
      {"end_time = 20", "", "the key 'end_time' is missing"},
      {"end_time = 20", "end_time = 20\ncells = 99999999999", "beyond the limit"}};
  for (const auto& mistake : mistakes) {
    EXPECT_THAT([&] { start_of(*edited(mistake[0], mistake[1])); },
                ThrowsMessage<InputError>(HasSubstr(mistake[2])));
  }
}

TEST(CaseFile, RefusesNamesThatMultiplyWithoutBound) {
  std::string names = "[define]\na0 = \"x\"\n";
  for (int k = 1; k < 40; ++k) {
    const std::string last = "a" + std::to_string(k - 1);
    names.append("a")
        .append(std::to_string(k))
        .append(" = \"")
        .append(last)
        .append("+")
        .append(last)
        .append("\"\n");
  }
  EXPECT_THAT([&] { edited("[boundary]", names + "[boundary]"); },
              ThrowsMessage<InputError>(HasSubstr("10000 terms")));
}

TEST(CaseFile, HasAFingerprintThatOnlyItsContentMoves) {
  const std::string original = parse_case(kBump, "a")->fingerprint;
  EXPECT_EQ(edited("Subcritical flow", "Flow")->fingerprint, original);
  EXPECT_EQ(edited("breaks = [8, 12]", "# kinks\nbreaks=[8,12]")->fingerprint, original);
  EXPECT_NE(edited("0.05", "0.051")->fingerprint, original);
  EXPECT_EQ(load_case("lake-pulse-big", {{"height", "0.001"}})->fingerprint,
            load_case("lake-pulse-small")->fingerprint);
}

TEST(BuiltInCases, AllGiveTheirInitialState) {
  Names names = case_names();
  for (const std::string& probe : probe_names()) names.push_back(probe);
  for (const std::string& name : names) {
    const CasePtr test_case = load_case(name);
    EXPECT_EQ(start_of(*test_case).cells(), test_case->cells) << name;
  }
}

TEST(SteadyFlow, TranscriticalFlowHasItsKnownDepths) {
  const auto problem = make_problem<double>(*load_case("hump-transcritical"), {200, 1});
  EXPECT_NEAR(problem->steady({0})[0], 1.014395, 1e-6);
  EXPECT_NEAR(problem->steady({25})[0], 0.405748, 1e-6);
}

TEST(SteadyFlow, TheJumpCarriesEqualMomentumFluxesInQuad) {
  const CasePtr test_case = load_case("hump-shock");
  const auto problem = make_problem<Quad>(*test_case, {200, 1});
  const Quad x = *solve_steady(*test_case->steady, *problem).jump;
  EXPECT_LT(abs(x - Quad("11.665504281554352845")), 1e-18);
  const auto momentum_flux = [&](const Quad& side) {
    const State<Quad> u = problem->steady({x + side, 0, 0, problem->bottom({x})});
    return Quad(u[1] * u[1] / u[0] + problem->constant * u[0] * u[0] / 2);
  };
  EXPECT_LT(abs(momentum_flux(-1e-9) - momentum_flux(1e-9)), 50 * epsilon<Quad>());
}

TEST(Energy, CountsBothVelocities) {
  const Solution state{
      .dimensions = 2, .constant = 10, .bottom = {1}, .variables = {{2}, {6}, {8}}};
  EXPECT_EQ(quantity(state, "E").at(0), Quad(42.5));
}

}  // namespace
}  // namespace weir::detail
