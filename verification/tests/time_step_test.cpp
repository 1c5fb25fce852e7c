// The time step heeds the bottom's pull where waves are slow.
#include <gmock/gmock.h>

#include "verification/tests/channels.hpp"

namespace weir::detail {
namespace {

TEST(TimeStep, HeedsThePullOnColdGas) {
  const CasePtr fall = parse_case(
      "format = 1\nequations = 'euler-gravity'\ngamma = '5/3'\ndomain = [0, 2]\nend_time = "
      "0.3\ncells = 40\npotential = '-3*x'\nexact = { rho = 2, u = '3*t', p = 1e-4 }\nboundary = { "
      "left = 'exact', right = 'exact' }",
      "fall");
  for (const std::string scheme : {"fd-weno5", "aweno5", "aweno5-moving"}) {
    const SolutionPtr end = solved(fall, scheme).solution;
    for (Index n = 0; n < end->size(); ++n) {
      EXPECT_NEAR(to_double(end->variables[0][n]), 2, 1e-3) << scheme;
      EXPECT_NEAR(to_double(end->variables[1][n]), 1.8, 1e-3) << scheme;
    }
  }
}

// A film slides 0.5 g S t² = 9.8 m, though its waves would allow one step for the whole run.
TEST(TimeStep, HeedsThePullOnAFilmWithAStepperOfOneStage) {
  const CasePtr film = channel(
      "domain = [0, 40]\ncells = 200\nend_time = 10\nbottom = '-0.02*x'\ninitial.h = '1e-6*(1e-3 + "
      "exp(-(x - 10)^2))'\nboundary = { left = 'open', right = 'open' }");
  const RunResult result = execute(
      {film,
       {"hydrostatic-still", film->cells, Precision::double_, "0.2", {{"stepper", "euler"}}}});
  ASSERT_TRUE(result.solution) << result.failure;
  const Values& depths = result.solution->variables[0];
  EXPECT_NEAR(0.2 * to_double(std::ranges::max_element(depths) - depths.begin()), 19.8, 1);
}

}  // namespace
}  // namespace weir::detail
