// A command that was to judge and could not exits with 3, and its JUnit has an error.
#include "cli/tests/solver_workspace.hpp"

namespace weir::detail {
namespace {

class NoVerdict : public SolverWorkspace {
 protected:
  void expect_none(const std::string& line) const {
    EXPECT_EQ(json(line, 3).at("verdict"), "no verdict") << line;
    const Outcome outcome = weir(line + " --format junit");
    EXPECT_EQ(status(outcome), 3) << line;
    EXPECT_THAT(outcome.output, HasSubstr("<error message=\"no verdict")) << line;
  }
};

TEST_F(NoVerdict, OfEachCommandThatJudges) {
  write(
      "table.toml",
      "format = 1\ntitle = 't'\nagainst = 'exact'\nrows = [{ case = 'stoker', scheme = 'fv-weno5', "
      "cells = 10, h.L1 = 1, full = true }]");
  write("nothing.json", R"({"format": 1, "verdict": "no verdict"})");
  weir("exact stoker --output exact.csv");
  for (const char* line :
       {"balance probe-sub --scheme fd-weno5-still",
        "converge stoker --scheme fv-weno5 --cells 20,40", "stability probe-sub --scheme fd-weno5",
        "check stoker exact.csv --sampling point",
        "verify --scheme fd-weno5-still --only balance/probe-lake-island", "reproduce table.toml",
        "diff nothing.json nothing.json"})
    expect_none(line);
}

TEST_F(NoVerdict, OfAClaimThatNoCheckCouldJudge) {
  describe("rate", "'" + built("muscl-single").string() + "'", "precisions = ['single']");
  const std::string verify = "verify --solver solver.toml --only mass/probe-slosh";
  json(verify);
  expect_none(verify + " --only balance/probe-lake");
  EXPECT_THAT(weir(verify + " --only balance/probe-lake").output,
              HasSubstr("there is no verdict on balance"));
}

TEST_F(NoVerdict, OfAReportUnlessItOnlyDraws) {
  const std::string head = "format = 1\nschemes = 'fv-weno5'\n";
  const auto section = [](const std::string& study, const std::string& cells) {
    return "[[section]]\nstudy = '" + study + "'\ncase = 'stoker'\ncells = [" + cells + "]\n";
  };
  write("paper.toml", head + section("run", "10"));
  const Outcome drawn = weir("report paper.toml --format junit");
  EXPECT_EQ(status(drawn), 0);
  EXPECT_THAT(drawn.output, testing::Not(HasSubstr("<error")));
  write("paper.toml", head + section("converge", "50, 200") + section("converge", "20, 40"));
  expect_none("report paper.toml");
}

TEST_F(NoVerdict, FailsAGoogleTest) {
  program_ = WEIR_UNJUDGED;
  EXPECT_EQ(status(weir("--gtest_filter=*.mass_probe_slosh")), 0);
  const Outcome outcome = weir("--gtest_filter=*.balance_probe_lake");
  EXPECT_EQ(status(outcome), 1);
  EXPECT_THAT(outcome.output, HasSubstr("no verdict: single precision alone"));
}

}  // namespace
}  // namespace weir::detail
