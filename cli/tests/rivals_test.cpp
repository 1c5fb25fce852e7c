// Several schemes at once, their plots, and what a run records over time.
#include "cli/tests/solver_workspace.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

class Rivals : public SolverWorkspace {
 protected:
  /// A column of a CSV file, without its heading.
  std::vector<double> column(const std::string& file, std::size_t k) const {
    const std::string text = read(file);
    std::vector<double> values;
    for (const std::string_view row : split(trim(text), '\n')) {
      if (const auto value = read_decimal(std::string(split(row, ',').at(k))))
        values.push_back(*value);
    }
    return values;
  }

  /// The values of each curve of a figure.
  std::vector<std::vector<double>> curves(const std::string& figure) const {
    const std::string text = read(figure + ".dat");
    std::vector<std::vector<double>> all;
    for (const std::string_view line : split(text, '\n')) {
      if (line.starts_with('#')) {
        all.emplace_back();
      } else if (!line.empty()) {
        all.back().push_back(std::stod(std::string(line.substr(line.rfind(' ')))));
      }
    }
    return all;
  }
};

TEST_F(Rivals, EachGetsTheStudyThatItGetsAlone) {
  const std::string study = "converge manufactured-periodic --cells 40,80,160 --scheme ";
  const std::string numpy = source("examples/muscl/numpy.toml").string();
  const auto both = json(study + "fd-weno5," + numpy + " --plot orders.svg --cost-plot cost.pdf");
  EXPECT_EQ(both.at("studies").at(0).at("rows"), json(study + "fd-weno5").at("rows"));
  EXPECT_EQ(both.at("studies").at(1).at("rows"), json(study + numpy).at("rows"));
  for (const char* text : {"fd-weno5", "muscl-numpy", "order 5", "order 2"})
    EXPECT_THAT(read("orders.svg"), HasSubstr(text));
  EXPECT_TRUE(read("cost.pdf").starts_with("%PDF"));
}

TEST_F(Rivals, AnOrderPlotFollowsTheAxisThatWasRefined) {
  weir("converge manufactured-2d --scheme fd-weno5 --cells 8x10,8x20 --time 0.01 --plot y.svg");
  EXPECT_THAT(read("y.svg"), HasSubstr("cells along y"));
  EXPECT_THAT(read("y.svg.dat"), testing::AllOf(HasSubstr("\n10 "), HasSubstr("\n20 ")));
}

TEST_F(Rivals, OneThatFailsFailsTheCommandAndTheOthersAreStillShown) {
  const auto result =
      json("converge smooth-periodic --cells 50,100,200 --scheme fd-weno5,hydrostatic-still", 1);
  EXPECT_EQ(result.at("studies").at(0).at("verdict"), "fail");
  EXPECT_EQ(result.at("studies").at(1).at("verdict"), "pass");
  const auto runs = json(
                        "run draining-hill --cells 100 --set draining=off --output end.csv "
                        "--scheme central-upwind-moving,hydrostatic-still",
                        1)
                        .at("runs");
  EXPECT_THAT(runs.at(0).at("failure").get<std::string>(), HasSubstr("negative depth"));
  EXPECT_FALSE(exists("end-central-upwind-moving.csv"));
  EXPECT_TRUE(exists("end-hydrostatic-still.csv"));
}

TEST_F(Rivals, TheDifferenceFromTheSteadyStateIsRoundOffOnlyIfBalanced) {
  json(
      "run probe-sub --scheme fv-weno5,fv-weno5-moving,aweno5-moving --time 0.1 --show depth "
      "--minus steady --plot drift.svg");
  std::vector<double> largest;
  for (const std::vector<double>& curve : curves("drift.svg"))
    largest.push_back(std::max(-std::ranges::min(curve), std::ranges::max(curve)));
  EXPECT_THAT(largest,
              testing::ElementsAre(testing::Gt(1e-7), testing::Lt(1e-13), testing::Lt(1e-13)));
}

TEST_F(Rivals, ADerivedQuantityIsDrawnBesideItsExactValue) {
  write("stream.toml",
        "format = 1\ngravity = 4\ndomain = [0, 1]\nend_time = 0.1\nbottom = '0.5'\n"
        "exact = { h = '1', hu = '3' }\nboundary = { left = 'periodic', right = 'periodic' }");
  for (const auto& [name, value] :
       {std::pair("surface", 1.5), {"velocity", 3}, {"froude", 1.5}, {"energy", 10.5}}) {
    json("run stream.toml --scheme fd-weno5 --cells 20 --plot a.svg --show " + std::string(name));
    EXPECT_EQ(curves("a.svg").size(), 2) << name;
    EXPECT_THAT(curves("a.svg"), testing::Each(testing::Each(testing::DoubleNear(value, 1e-6))))
        << name;
  }
}

TEST_F(Rivals, SnapshotsAreTheStatesAtTheirTimesAndLeaveTheRunAlone) {
  for (const std::string scheme : {"fv-weno5", "hydrostatic-still"}) {
    const std::string run = "run stoker --cells 50 --scheme " + scheme + " --output ";
    json(run + "dam.csv --snapshots 2.5,0,2.51,6");
    for (const auto& [file, time] : {std::pair("dam-0000.csv", "0"),
                                     {"dam-0001.csv", "2.5"},
                                     {"dam-0002.csv", "2.51"},
                                     {"dam-0003.csv", "6"},
                                     {"dam.csv", "6"}}) {
      json(run + "alone.csv --time " + time);
      EXPECT_EQ(read(file), read("alone.csv")) << scheme << " " << file;
    }
  }
}

TEST_F(Rivals, ASeriesListsItsFilesAndAnAnimationHasItsFrames) {
  json(
      "run lake-pulse-2d --scheme hydrostatic-still --cells 20x10 --time 0.3 --frames 3 --output "
      "lake.vtk --animation lake.gif");
  const auto files = nlohmann::json::parse(read("lake.vtk.series")).at("files");
  ASSERT_EQ(files.size(), 4);
  EXPECT_NEAR(files.at(2).at("time").get<double>(), 0.2, 1e-15);
  EXPECT_EQ(read(files.at(3).at("name")), read("lake.vtk"));
  const std::string film = read("lake.gif");
  int frames = 0;
  for (auto at = film.find("\x21\xF9\x04"); at != std::string::npos;
       at = film.find("\x21\xF9\x04", at + 1))
    ++frames;
  EXPECT_EQ(frames, 4);
}

TEST_F(Rivals, AGaugeInterpolatesAfterEveryStep) {
  const int steps =
      json("run stoker --scheme fv-weno5 --cells 10 --gauge 5.25 --output dam.csv --plot dam.svg")
          .at("steps");
  const std::vector<double> depths = column("dam.csv", 2);
  EXPECT_EQ(column("dam-gauges.csv", 2).size(), steps + 1);
  EXPECT_EQ(column("dam-gauges.csv", 2).back(), 6);
  EXPECT_NEAR(column("dam-gauges.csv", 4).back(), 0.25 * depths[4] + 0.75 * depths[5], 1e-17);
  EXPECT_TRUE(exists("dam-gauges.svg"));
}

TEST_F(Rivals, AWholeProgramGetsSnapshotsToo) {
  const std::string run = "run stoker --cells 40 --solver " +
                          source("examples/muscl/whole.toml").string() + " --output ";
  expect_error(run + "a.csv --gauge 5", "--frames");
  json(run + "a.csv --gauge 5 --frames 2");
  json(run + "half.csv --time 3");
  EXPECT_EQ(read("a-0001.csv"), read("half.csv"));
  EXPECT_THAT(column("a-gauges.csv", 2), testing::ElementsAre(0, 3, 6));
}

TEST_F(Rivals, BadInputIsNamedAndNothingIsWritten) {
  for (const auto& [flags, message] :
       NamedValues{{"--scheme aweno5,aweno5", "named twice"},
                   {"--set no-such=1", "no-such"},
                   {"--show u", "needs --plot"},
                   {"--plot a.svg --show froud", "froude"},
                   {"--plot a.svg --minus steady", "no steady state"},
                   {"--plot a.svg --x-range 3,1", "lower first"},
                   {"--plot a.svg --x-range 20,30", "outside the domain"},
                   {"--gauge 11", "outside the domain"},
                   {"--gauge 1,2", "one X"},
                   {"--snapshots 7", "after the end"},
                   {"--snapshots 1,-1", "--snapshots: must not"},
                   {"--animation a.mp4", ".gif"}}) {
    expect_error("run stoker --scheme fv-weno5 --output a.csv " + flags, message);
    EXPECT_FALSE(exists("a.csv") || exists("a.svg")) << flags;
  }
}

}  // namespace
}  // namespace weir::detail
