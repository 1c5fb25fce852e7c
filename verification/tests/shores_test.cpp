#include <gmock/gmock.h>

#include "references/solution/solution.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/checks/invariants.hpp"
#include "verification/search/search.hpp"
#include "weir/scheme.hpp"

namespace weir::detail {
namespace {

constexpr const char* kScheme = "hydrostatic-still";

TEST(Shores, GeneratedLakesAreKept) {
  Scheduler scheduler;
  const Search result = search(scheduler, {kScheme}, 2, 100, true);
  EXPECT_EQ(result.tried, 100);
  EXPECT_EQ(result.verdict(), Verdict::pass);
  EXPECT_THROW(search(scheduler, {"central-upwind-still"}, 2, 1, true), InputError);
}

TEST(Shores, AFalseClaimIsFoundOut) {
  const std::string name = "central-upwind-still";
  const SchemeEntry& host = find_scheme(name);
  Claims claims = host.claims();
  claims.name = "boasting";
  claims.shores = true;
  const auto make = [&host](const Mesh<double>& mesh, const Options& options) {
    return host.make(mesh, options);
  };
  claims.precisions = {};
  EXPECT_THROW(register_scheme({claims, make}), InputError);
  claims.conditions = {};
  register_unlisted({claims, make});
  Scheduler scheduler;
  EXPECT_EQ(search(scheduler, {"boasting"}, 1, 5, true).verdict(), Verdict::fail);
}

TEST(Shores, TheRunUpAndTheRoundBowlConverge) {
  Scheduler scheduler;
  const auto order = [&](const std::string& name, const std::string& time,
                         const std::vector<GridSize>& grids) {
    return plan_order(scheduler, {load_case(name), {kScheme}, time}, grids)().measured;
  };
  EXPECT_GT(order("carrier-greenspan", "", {{100, 1}, {200, 1}, {400, 1}}), 1.3);
  EXPECT_GT(order("thacker-2d-radial", "1.5", {{20, 20}, {40, 40}, {80, 80}}), 0.5);
}

// A film on stairs that are ten times as high as it is deep, for one short step.
TEST(Shores, OnlyChenAndNoellesFormFeelsTheWholeFall) {
  const CasePtr stairs = parse_case(
      "format = 1\ngravity = 10\ndomain = [0, 20]\nend_time = 1e-6\nbottom = '-0.1*floor(x/2)'\n"
      "initial = { h = 0.01 }\nboundary = { left = 'fixed', right = 'fixed' }",
      "stairs");
  for (const auto& [form, share] :
       std::map<std::string, double>{{"chen-noelle", 0.95}, {"audusse", 0.05}}) {
    RunSpec spec{stairs, {kScheme, {20, 1}}};
    spec.settings.options["form"] = form;
    const Values q = execute(spec).solution->variables[1];
    EXPECT_NEAR(to_double(q[9] + q[10]) / (10 * 0.01 * 0.1 * 1e-6), share, 1e-3) << form;
  }
}

}  // namespace
}  // namespace weir::detail
