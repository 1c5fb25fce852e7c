// A run has the same bits on scalars and on batches, and on any threads.
#include <gtest/gtest.h>

#include "solvers/driver/registry.hpp"
#include "verification/checks/case_checks.hpp"
#include "verification/run/obstacles.hpp"
#include "verification/run/run.hpp"

namespace weir::detail {
namespace {

class Lanes : public testing::TestWithParam<const char*> {};

TEST_P(Lanes, AndThreadsChangeNoBitInAnyPrecision) {
  const CasePtr test_case = load_case(GetParam());
  const GridSize cells = test_case->dimensions == 2 ? GridSize{19, 9} : GridSize{53, 1};
  int compared = 0;
  for (const std::string& scheme : scheme_names()) {
    for (const Precision precision : kPrecisions) {
      RunSpec spec{test_case, {scheme, cells, precision}};
      spec.most_steps = 2;
      if (!is_built_in(scheme) ||
          !fits(claims_of(scheme), test_case->equations, test_case->dimensions) ||
          !obstacle_to(spec).empty() || !is_covered(spec))
        continue;
      const RunResult batches = execute(spec, {.threads = 3});
      spec.settings.options["simd"] = "off";
      const RunResult scalars = execute(spec);
      ASSERT_TRUE(batches.solution && scalars.solution) << scheme << " " << batches.failure;
      EXPECT_TRUE(batches.solution->variables == scalars.solution->variables)
          << scheme << " in " << name_of(precision);
      ++compared;
    }
  }
  EXPECT_GE(compared, 4);
}

INSTANTIATE_TEST_SUITE_P(Cases, Lanes,
                         testing::Values("smooth-periodic", "bump-transcritical-pulse",
                                         "manufactured-friction", "thacker-1d",
                                         "euler-supersonic-pulse", "probe-gas-subsonic",
                                         "probe-gas-transonic", "manufactured-2d",
                                         "bump-subcritical-pulse-2d"));

}  // namespace
}  // namespace weir::detail
