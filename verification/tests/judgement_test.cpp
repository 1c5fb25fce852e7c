#include "verification/measure/judgement.hpp"

#include <gmock/gmock.h>

namespace weir::detail {
namespace {

using enum Verdict;

Verdict verdict_on(const std::vector<std::pair<std::string, Verdict>>& checks) {
  Judgement all;
  for (const auto& [claim, verdict] : checks) all.add(claim, verdict);
  return all.verdict();
}

TEST(Judgement, NeedsSomethingJudged) {
  EXPECT_EQ(verdict_on({}), none);
  EXPECT_EQ(verdict_on({{"order", skipped}}), none);
  EXPECT_EQ(verdict_on({{"order", skipped}, {"mass", pass}}), pass);
  EXPECT_EQ(verdict_on({{"order", known_limit}}), pass);
}

TEST(Judgement, NeedsEachClaimJudgedOnce) {
  EXPECT_EQ(verdict_on({{"balance", none}, {"mass", pass}}), none);
  EXPECT_EQ(verdict_on({{"balance", pass}, {"balance", none}}), pass);
  EXPECT_EQ(verdict_on({{"balance", none}, {"mass", fail}, {"mass", pass}}), fail);
}

}  // namespace
}  // namespace weir::detail
