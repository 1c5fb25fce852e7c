#include "cli/tests/workspace.hpp"

namespace weir::detail {
namespace {

using Searching = Workspace;

TEST_F(Searching, EachFindingIsASmallCaseWhoseCommandShowsIt) {
  const auto result = json("search --scheme fault-bias --cases 30 --output found", 1);
  EXPECT_EQ(result.at("tried"), 30);
  std::size_t failures = 0;
  for (const auto& finding : result.at("findings")) {
    const std::string command = finding.at("command");
    EXPECT_EQ(status(weir(command.substr(5))), 1) << command;
    EXPECT_THAT(read(finding.at("file")), HasSubstr(command));
    failures += finding.at("cases").size();
  }
  EXPECT_LT(3 * result.at("findings").size(), failures);
  EXPECT_THAT(read(result.at("findings").at(0).at("file")),
              testing::AllOf(HasSubstr("gravity = 10\n"), HasSubstr("cells = 10\n")));
}

TEST_F(Searching, GivesTheSameWithAnyNumberOfThreads) {
  const std::string line = "search --scheme fault-source --seed 0 --cases 40 --threads ";
  const auto result = json(line + "1", 1);
  EXPECT_EQ(result.at("findings").at(0).at("cause"), "truncation");
  EXPECT_EQ(result, json(line + "3", 1));
}

TEST_F(Searching, FindsNothingInASoundSchemeAndWritesNothing) {
  EXPECT_THAT(json("search --scheme central-upwind-still --seed 3 --cases 150").at("findings"),
              testing::IsEmpty());
  EXPECT_FALSE(exists("findings"));
  program_ = WEIR_RELEASED_PLUG_IN;
  EXPECT_EQ(json("search --scheme rusanov --cases 60").at("verdict"), "pass");
}

TEST_F(Searching, ALimitOfResolutionIsShownAndDoesNotFail) {
  // With an option, so that it is not traced to a known limit.
  const std::string line =
      "verify --scheme fd-weno5-still --set simd=off --only search/generated-1-35";
  const auto check = json(line).at("checks").at(0);
  EXPECT_EQ(check.at("verdict"), "limit of resolution");
  EXPECT_EQ(check.at("cause"), "unstable");
}

TEST_F(Searching, AKnownLimitFailsEverywhereButInItsOwnCheck) {
  const auto check = json("verify --scheme aweno5-moving --only limit-shelf").at("checks").at(0);
  EXPECT_EQ(check.at("verdict"), "known limit");
  EXPECT_EQ(check.at("cause"), "unstable");
  EXPECT_EQ(json("balance limit-shelf --scheme aweno5-moving").at("rows").at(0).at("known_limit"),
            "limit-shelf");
  write("own.toml", "format = 1\nextends = 'limit-shelf'");
  EXPECT_EQ(json("balance own.toml --scheme aweno5-moving", 1).at("rows").at(0).at("cause"),
            "unstable");
  json("balance limit-shelf --scheme aweno5-moving --time 30", 1);
}

TEST_F(Searching, TracesAFindingToItsLimitOnlyWithTheDefaults) {
  const std::string line = "search --scheme fv-weno5-moving --seed 12 --cases 12 --output found";
  const auto traced = json(line).at("findings");
  ASSERT_EQ(traced.size(), 1);
  EXPECT_EQ(traced[0].at("known_limit"), "limit-tiny-pulse");
  EXPECT_EQ(status(weir(traced[0].at("command").get<std::string>().substr(5))), 1);
  EXPECT_EQ(json(line + " --set flux=roe", 1).at("findings").at(0).at("known_limit"), nullptr);
}

TEST_F(Searching, StepsTooShortForNoiseNeverShowStability) {
  const std::string line = "stability limit-level-jump --scheme fv-weno5-moving ";
  EXPECT_EQ(json(line + "--cfl 0.02", 1).at("verdict"), "unstable");
  for (const char* step : {"--cfl 1e-7", "--set dt=1e-9"})
    EXPECT_EQ(json(line + step, 3).at("verdict"), "no verdict");
}

TEST_F(Searching, VerifyTakesAUsersCase) {
  write("survey.csv", "x,b\n0,0.1\n3,0.4\n4.5,0\n10,0.2\n");
  write("my reach.toml",
        "format = 1\ngravity = 9.81\ndomain = [0, 10]\ncells = 33\nend_time = 1\nbottom = { file = "
        "'survey.csv' }\n"
        "initial = { h = '1.5 - b' }\nboundary = { left = { type = 'discharge', value = 'sin(3*t)' "
        "}, right = { type = 'depth', value = '1.5 - b' } }");
  const auto checks =
      json("verify --scheme fv-weno5-moving", 0, {"--case", "my reach.toml"}).at("checks");
  EXPECT_EQ(checks.size(), 3);
  for (const auto& check : checks) EXPECT_EQ(check.at("verdict"), "pass") << check;
  EXPECT_THAT(checks.at(0).at("command").get<std::string>(), HasSubstr("'my reach.toml'"));
}

TEST_F(Searching, VerifyCanStopAtTheFirstFailure) {
  const auto checks = json("verify --scheme fault-speed --first-failure", 1).at("checks");
  EXPECT_EQ(checks.back().at("check"), "wave speed");
}

TEST_F(Searching, StabilitySaysHowItMeasured) {
  const auto spectrum =
      json("stability probe-lake-tail --scheme fd-weno5-still --plot tail.svg", 1);
  EXPECT_EQ(spectrum.at("verdict"), "unstable");
  EXPECT_EQ(spectrum.at("method"), "jacobian");
  EXPECT_THAT(read("tail.svg"), testing::AllOf(HasSubstr("Spectrum"), HasSubstr("Fastest mode")));
  EXPECT_THAT(weir("stability probe-lake --scheme central-upwind-still").output,
              HasSubstr("no Jacobian"));
  EXPECT_EQ(json("stability probe-lake --scheme fd-weno5", 3).at("verdict"), "no verdict");
  EXPECT_EQ(json("stability probe-lake-2d --scheme fv-weno5-still --cells 6x5 --plot plane.png")
                .at("verdict"),
            "stable");
}

TEST_F(Searching, BadInputIsNamed) {
  expect_error("search --scheme fd-weno5 --seed -1", "--seed needs a whole number");
  expect_error("search --scheme fd-weno5 --cases 0", "--cases needs a positive number");
  expect_error("search --scheme fd-weno5 --set dt=0.1", "dt cannot be fixed");
  expect_error("search --scheme central-upwind-still --set theta=3", "theta must lie");
  write("file", "");
  expect_error("search --scheme fd-weno5 --output file", "file");
  expect_error("stability stoker --scheme fd-weno5", "not a steady state");
  expect_error("stability probe-lake-island --scheme fd-weno5-still", "broke down", 1);
  expect_error("verify --case stoker", "--case needs a --scheme");
  expect_error("verify --case ritter --scheme fd-weno5",
               "does not claim to keep the depth positive");
  expect_error("verify --scheme fd-weno5 --cells 20", "--cells needs a case");
  write("plane.toml", "format = 1\nextends = 'lake-2d'\ncells = '8*4'");
  expect_error("run plane.toml --scheme fd-weno5", "write NxM");
}

}  // namespace
}  // namespace weir::detail
