#include "verification/studies/claim_conditions.hpp"

#include <gmock/gmock.h>

#include "weir/error.hpp"

namespace weir::detail {
namespace {

TEST(SteadyState, EveryBuiltInOneAgreesWithItsBoundaries) {
  for (const Names& names : {case_names(), probe_names()}) {
    for (const std::string& name : names) {
      const CasePtr test_case = load_case(name);
      if (!test_case->is_equilibrium()) continue;
      EXPECT_NO_THROW(classify_steady(*test_case, test_case->cells)) << name;
    }
  }
}

TEST(SteadyState, IsNotSteadyAgainstABoundaryThatDisagrees) {
  const CasePtr test_case = parse_case(
      "format = 1\nextends = 'bump-subcritical'\n"
      "boundary = { left = 'fixed', right = { type = 'depth', value = 2.1 } }",
      "bump");
  EXPECT_THAT(
      [&] { classify_steady(*test_case, test_case->cells); },
      testing::ThrowsMessage<InputError>(testing::HasSubstr("right boundary sets the depth")));
}

}  // namespace
}  // namespace weir::detail
