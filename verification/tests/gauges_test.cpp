// What a gauge reads between cells.
#include <gmock/gmock.h>

#include "verification/run/gauges.hpp"
#include "verification/tests/channels.hpp"

namespace weir::detail {
namespace {

TEST(Gauge, ReadsOneSideOfAShore) {
  const CasePtr quay = channel(
      "domain = [0, 8]\ncells = 8\nend_time = 1\nbottom = 'if(x < 4, 5, -0.1*x)'\nbreaks = "
      "[4]\ninitial.h = 'max(1e-9, 1 - b)'\nboundary = { left = 'wall', right = 'wall' }");
  const SolutionPtr start = initial_state({quay, {"hydrostatic-still", quay->cells}});
  GaugeReader reader(*start, {{3.9, 0}, {4.1, 0}, {6.2, 0}});
  const Solution& read = reader.read(0, [&](int c, Index n) { return start->variables[c][n]; });
  const std::array<double, 3> surfaces{5, 1, 1};
  for (std::size_t k = 0; k < surfaces.size(); ++k)
    EXPECT_NEAR(to_double(quantity(read, "surface")[k]), surfaces[k], 1e-8);
  EXPECT_NEAR(to_double(read.bottom[2]), -0.62, 1e-12);
}

}  // namespace
}  // namespace weir::detail
