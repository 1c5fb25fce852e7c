// An open side of a rough bed lets a river leave, and keeps a lake.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "verification/tests/channels.hpp"

namespace weir::detail {
namespace {

// The normal depths are from the table of the laws. The river may start dry, uniform or as a lake.
TEST(OpenSide, LetsARiverLeaveAtItsNormalDepth) {
  const double q = 0.7;
  const double slope = 2e-3;
  for (const auto& [law, coefficient, normal] :
       std::vector<std::tuple<std::string, double, double>>{
           {"manning", 0.04, std::pow(0.04 * q / std::sqrt(slope), 0.6)},
           {"chezy", 30, std::cbrt(q * q / (900 * slope))},
           {"darcy-weisbach", 0.2, std::cbrt(0.2 * q * q / (8 * kG * slope))},
           {"linear", 0.02, 0.02 * q / (kG * slope)}}) {
    for (const auto& [start, scheme] : NamedValues{{"0", "hydrostatic-still"},
                                                   {"0.5", "fd-weno5-still"},
                                                   {"1.5", "central-upwind-moving"},
                                                   {"2 - b", "fv-weno5-still"},
                                                   {"2.5 - b", "hydrostatic-still"}}) {
      const CasePtr river = channel(
          fmt::format("domain = [0, 500]\ncells = 25\nend_time = 2e4\nbottom = '{}*x'\nfriction = "
                      "{{ law = '{}', coefficient = {} }}\ninitial.h = '{}'\nboundary = {{ left = "
                      "'open', right = {{ type = 'discharge', value = {} }} }}",
                      slope, law, coefficient, start, -q));
      // From a lake it is first order, and so within the fall of a cell.
      EXPECT_NEAR(to_double(solved(river, scheme).solution->variables[0][0]), normal,
                  start.ends_with("b") ? 20 * slope : 1e-3)
          << law << " " << start << " " << scheme;
    }
  }
}

TEST(OpenSide, KeepsAUniformRiverInThePlaneAndALakeOnARoughSlope) {
  const std::string keys =
      "domain = [[0, 60], [0, 80]]\ncells = '8x10'\nend_time = 300\nfriction = { law = 'chezy', "
      "coefficient = 40 }\nbottom = '0.003*x - 0.004*y'\nboundary = { left = 'open', right = "
      "'open', bottom = 'open', top = 'open' }\n";
  for (const std::string scheme : {"hydrostatic-still", "fd-weno5-still", "fv-weno5-moving"}) {
    for (const char* state :
         {"initial = { h = 2, hu = '-0.6*40*sqrt(8*0.005)', hv = '0.8*40*sqrt(8*0.005)' }",
          "equilibrium.surface = 1"}) {
      const CasePtr test_case = channel(keys + state);
      const SolutionPtr start = initial_state({test_case, {scheme, test_case->cells}});
      const SolutionPtr end = solved(test_case, scheme).solution;
      for (Index n = 0; n < end->size(); ++n)
        ASSERT_NEAR(to_double(end->variables[0][n] - start->variables[0][n]), 0, 1e-11)
            << scheme << " " << state;
    }
  }
}

TEST(OpenSide, AWaveLeavesARoughLakeAtItsLevel) {
  const CasePtr lake = channel(
      "domain = [0, 400]\ncells = 40\nend_time = 2000\nbottom = '-0.02*x'\nfriction = { law = "
      "'manning', coefficient = 0.03 }\n"
      "equilibrium.surface = 2\nperturbation.h = '0.05*exp(-((x - 200)/40)^2)'\nboundary = { left "
      "= 'wall', right = 'open' }");
  EXPECT_NEAR(volume_of(solved(lake)) / 400, 6, 5e-5);
}

}  // namespace
}  // namespace weir::detail
