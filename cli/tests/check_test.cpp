#include "cli/tests/workspace.hpp"

namespace weir::detail {
namespace {

using OwnSolver = Workspace;

TEST_F(OwnSolver, FilesGiveOrdersAPageAndAWarningOfTheWrongSampling) {
  for (const std::string cells : {"400", "800"})
    json("run smooth-periodic --scheme fv-weno5 --set stepper=rk4 --cells " + cells + " --output " +
         cells + ".csv");
  const std::string check = "check smooth-periodic 800.csv 400.csv --expect-order 5";
  expect_error(check, "point values or cell averages");
  EXPECT_EQ(json(check + " --sampling average --output page").at("rows").at(1).at("cells"), 800);
  EXPECT_THAT(read("page/index.md"), HasSubstr("central-upwind-still"));
  const auto mixed = json(check + " --sampling point", 1);
  EXPECT_NEAR(mixed.at("order").get<double>(), 2, 0.1);
  EXPECT_THAT(mixed.at("notes").at(0).get<std::string>(),
              HasSubstr("much better as cell averages"));
}

TEST_F(OwnSolver, BalanceIsJudgedInEachPrecisionAndEachDiscreteForm) {
  const auto judged = [&](const std::string& scheme, int expected) {
    const std::string command =
        "'" + program_ + "' run {case} --scheme " + scheme +
        " --cells {cells} --time {time} --precision {precision} --output {output}";
    return json("check probe-sub --time 0.05 --columns x,-,h,hu --precision double,single,quad",
                expected, {"--command", command})
        .at("rows");
  };
  for (const char* scheme : {"aweno5-moving", "fv-weno5-moving", "central-upwind-moving"})
    EXPECT_EQ(judged(scheme, 0).size(), 3);
  EXPECT_EQ(judged("fv-weno5-still", 1).at(0).at("verdict"), "not balanced");
}

TEST_F(OwnSolver, ThePythonExampleIsSecondOrder) {
  const std::string command =
      "python3 '" WEIR_SOURCE "/examples/maccormack.py' {input} {time} {output}";
  json("check smooth-periodic --sampling point --expect-order 2 --cells 200,400,800", 0,
       {"--command", command});
}

TEST_F(OwnSolver, AnOutputIsFoundUnderTheNameThatNumPyGivesIt) {
  json("check lake-smooth --sampling point --cells 20", 0,
       {"--command", "sh -c 'cp \"$0\" \"$1.npy\"' {input} {output}"});
}

TEST_F(OwnSolver, ACommandThatFailsShowsWhy) {
  const std::string check = "check smooth-periodic --cells 10 --time-limit 0.5 --command";
  expect_error(check, "no water here", 1,
               {"python3 -c 'import sys; sys.exit(\"no water here\")' {cells}"});
  expect_error(check, "time limit", 1, {"sleep {cells}"});
  expect_error(check, "mean 'output'", 2, {"true {cells} {outptu}"});
  expect_error(check, "no rows", 2, {"echo {cells}$(touch ran)"});
  EXPECT_FALSE(exists("ran"));
}

TEST_F(OwnSolver, ASurveyedBottomIsInterpolatedAndKeptInBalance) {
  write("site/bed.csv", "Survey\nx (m);elevation (cm)\n0;0\n4;20\n4;50\n10;20\n");
  write("site/lake.toml", "format = 1\nextends = 'probe-sub'\nbottom = { file = 'bed.csv' }");
  const std::string text = weir("init site/lake.toml --cells 5").output;
  EXPECT_NEAR(std::stod(std::string(split(split(text, '\n')[2], ',')[1])), 0.15, 1e-15);
  EXPECT_EQ(json("balance site/lake.toml --scheme fv-weno5-moving").at("rows").at(0).at("verdict"),
            "balanced");
  write("site/bed.csv", "0 0\n9 1\n");
  expect_error("init site/lake.toml", "does not cover the domain");
}

TEST_F(OwnSolver, ThePlugInGetsTheWholeExamination) {
  program_ = WEIR_PLUG_IN;
  const auto result = json("verify --scheme audusse");
  for (const auto& row : result.at("matrix")) {
    if (row.at("case") == "probe-lake" || row.at("case") == "probe-sub") {
      EXPECT_EQ(row.at("verdict") == "balanced", row.at("case") == "probe-lake");
    }
  }
  EXPECT_NEAR(json("converge manufactured-periodic --scheme audusse").at("order").get<double>(), 1,
              0.1);
  EXPECT_EQ(json("bench --only audusse --processes 1").at("benchmarks").size(), 2);
}

}  // namespace
}  // namespace weir::detail
