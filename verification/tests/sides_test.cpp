// A side that is given a depth or a discharge does what the case says.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "verification/examination/seeded_faults.hpp"
#include "verification/measure/norms.hpp"
#include "verification/tests/channels.hpp"

namespace weir::detail {
namespace {

using testing::HasSubstr;

TEST(Sides, EverySchemeLetsInTheDischargeThatIsGiven) {
  Names schemes = scheme_names();
  schemes.insert(schemes.end(), {silent("fv-weno5-still"), silent("central-upwind-moving")});
  const std::string keys =
      "end_time = 20\nbottom = '0.001*x'\ninitial.h = '1 - b'\nboundary = { left = { type = "
      "'discharge', value = 'min(t/5, 1)*0.3' }, right = { type = 'discharge', value = 0.1 }";
  for (const std::string& scheme : schemes) {
    EXPECT_NEAR(volume_of(solved(channel("domain = [0, 100]\ncells = 20\n" + keys + " }"), scheme)),
                95 + 0.3 * 17.5 - 2, 2e-4)
        << scheme;
    if (claims_of(scheme).dimensions == 1) continue;
    const CasePtr plane = channel("domain = [[0, 100], [0, 40]]\ncells = '12x9'\n" + keys +
                                  ", bottom = 'wall', top = { type = 'discharge', value = "
                                  "'if(abs(x - 31) < 0.01, -2, 0)' } }");
    EXPECT_NEAR(volume_of(solved(plane, scheme)), 40 * (95 + 0.3 * 17.5 - 2) + 0.8, 8e-3) << scheme;
  }
}

TEST(Sides, ASchemeThatLeansToOneSideStillKeepsItsSteadyFlow) {
  seeded_faults();
  const CasePtr flow = load_case("probe-sub");
  const SolutionPtr start = initial_state({flow, {"fault-bias", flow->cells}});
  EXPECT_LT(epsilons_apart(*solved(flow, "fault-bias").solution, *start).size, 500);
}

TEST(Sides, TheVolumeHasTheOrderOfTheStepper) {
  const CasePtr test_case = channel(
      "domain = [0, 100]\ncells = 50\nend_time = 10\ninitial.h = 1\nboundary = { left = { type = "
      "'discharge', value = '0.2*(1 - exp(-t/4))' }, right = 'wall' }");
  for (const auto& [stepper, order] :
       std::map<std::string, int>{{"euler", 1}, {"ssp-rk2", 2}, {"ssp-rk3", 3}}) {
    const auto miss = [&, own = stepper](const std::string& cfl) {
      const RunResult result = execute(
          {test_case,
           {"hydrostatic-still", test_case->cells, Precision::double_, cfl, {{"stepper", own}}}});
      return std::abs(volume_of(result) - 100 - 0.2 * (10 - 4 * (1 - std::exp(-2.5))));
    };
    EXPECT_GT(std::log2(miss("0.4") / miss("0.2")), order - 0.3) << stepper;
  }
}

TEST(Sides, AShortPulseInALongRunComesInEveryPrecision) {
  const CasePtr test_case = channel(
      "domain = [0, 1000]\ncells = 5\nend_time = 5000\ninitial.h = 0\nboundary = { left = 'wall', "
      "right = { type = 'discharge', value = 'if(4000 < t <= 4001.5, -2, 0)' } }");
  for (const Precision precision : kPrecisions)
    EXPECT_NEAR(volume_of(solved(test_case, "hydrostatic-still", "", precision)), 3,
                precision == Precision::single ? 1e-2 : 1e-10);
}

TEST(Sides, AnOutfallIsFreeHoweverThinItsWaterIs) {
  for (const std::string scheme :
       {"hydrostatic-still", "central-upwind-moving", "fd-weno5-still"}) {
    for (const char* depth : {"0", "1e-12", "1e-4", "0.5"}) {
      const RunResult result =
          solved(channel(fmt::format(
                     "domain = [0, 80]\ncells = 160\nend_time = 6\ninitial.h = 2\nboundary = {{ "
                     "left = {{ type = 'depth', value = {} }}, right = 'wall' }}",
                     depth)),
                 scheme);
      EXPECT_NEAR(160 - volume_of(result), 8. / 27 * 2 * std::sqrt(2 * kG) * 6, 0.25)
          << scheme << " " << depth;
      EXPECT_LT(result.steps, 200) << scheme << " " << depth;
    }
  }
}

TEST(Sides, AHighTailwaterDrownsAFastOutflow) {
  const auto last_depth = [](double tailwater) {
    const CasePtr test_case = channel(
        fmt::format("domain = [0, 50]\ncells = 100\nend_time = 8\ninitial = {{ h = 0.2, hu = 1 "
                    "}}\nboundary = {{ left = 'fixed', right = {{ type = 'depth', value = {} }} }}",
                    tailwater));
    return to_double(solved(test_case).solution->variables[0].back());
  };
  EXPECT_NEAR(last_depth(0.9), 0.2, 1e-12);  // the conjugate depth is 0.915
  EXPECT_NEAR(last_depth(1.5), 1.5, 0.01);
}

TEST(Sides, ThatCannotDoAsTheyAreToldStopTheRun) {
  const auto with = [](const std::string& discharge) {
    return [=] {
      solved(
          channel("domain = [0, 10]\ncells = 20\nend_time = 100\ninitial.h = 1\nboundary = { left "
                  "= 'wall', right = { type = 'discharge', value = '" +
                  discharge + "' } }"));
    };
  };
  EXPECT_THAT(with("0.2"), testing::ThrowsMessage<InputError>(HasSubstr("can reach it")));
  EXPECT_THAT(with("-0.1*(t - t <= 0)"),
              testing::ThrowsMessage<InputError>(HasSubstr("faster than any time step")));
}

TEST(Sides, ALakeStaysBesideADepthThatIsDryOnItsBanks) {
  const CasePtr lake = channel(
      "domain = [[0, 50], [0, 40]]\ncells = '7x9'\nend_time = 200\nbottom = '0.01*x + 0.004*(y - "
      "17)^2'\nequilibrium.surface = 1\ndefine.d = 'max(0, 1 - b0)'\n"
      "define.b0 = '0.01*x + 0.004*(y - 17)^2'\nboundary = { left = { type = 'depth', value = 'd' "
      "}, right = { type = 'depth', value = 'd' }, bottom = { type = 'depth', value = 'd' }, top = "
      "{ type = 'depth', value = 'd' } }");
  const SolutionPtr end = solved(lake).solution;
  for (const int c : {1, 2})
    EXPECT_THAT(end->variables[c],
                testing::Each(testing::AllOf(testing::Lt(1e-12), testing::Gt(-1e-12))));
}

}  // namespace
}  // namespace weir::detail
