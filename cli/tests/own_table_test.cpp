// `weir reproduce FILE`, and the studies that write such a file.
#include "cli/tests/solver_workspace.hpp"

namespace weir::detail {
namespace {

class OwnTable : public SolverWorkspace {
 protected:
  void write_table(const std::string& against, const std::string& rows) const {
    write("table.toml", "format = 1\nagainst = '" + against + "'\nrows = [\n" + rows + "\n]");
  }

  Names verdicts(const std::string& file, int status) const {
    const auto result = json("reproduce " + file, status);
    Names all;
    for (const auto& entry : result.at("entries")) all.push_back(entry.at("verdict"));
    return all;
  }
};

TEST_F(OwnTable, APinnedStudyIsReproducedFromElsewhereUntilItsSolverChanges) {
  std::filesystem::copy(source("examples/tutorial"), path(""));
  std::filesystem::copy(source("references/data/cases/manufactured-periodic.toml"),
                        path("wave.toml"));
  json("converge wave.toml --scheme mine.toml,fd-weno5 --cells 40,80,160 --table pins/wave.toml");
  EXPECT_THAT(verdicts("pins/wave.toml", 0),
              testing::AllOf(testing::SizeIs(32), testing::Each("reproduced")));
  std::string scheme = read("mine.py");
  write("mine.py", scheme.replace(scheme.find("speed * jump"), 5, "2 * speed"));
  const Names after = verdicts("pins/wave.toml", 1);
  EXPECT_THAT(Names(after.begin(), after.begin() + 16), testing::Contains("differs"));
  EXPECT_THAT(Names(after.begin() + 16, after.end()), testing::Each("reproduced"));
}

// In single, the errors of the ninth-order scheme are round-off, and those of the other are not.
TEST_F(OwnTable, RoundOffInOneRowOfAPinnedStudyLeavesTheOthersStrict) {
  weir(
      "converge smooth-periodic --scheme fd-weno9,central-upwind-still --cells 200,400 "
      "--precision single --table pins.toml");
  const auto pinned = json("reproduce pins.toml");
  int bounds = 0;
  for (const auto& entry : pinned.at("entries")) {
    if (entry.at("round_off") != true) continue;
    EXPECT_EQ(entry.at("scheme"), "fd-weno9") << entry;
    ++bounds;
  }
  EXPECT_GT(bounds, 0);
}

TEST_F(OwnTable, ARowSaysWhichVariableIsAtRoundOff) {
  write_table("exact",
              "{ case = 'stoker', scheme = 'fv-weno5', cells = 20, h.L1 = 1, h.round_off = true, "
              "hu.L1 = 1 }");
  EXPECT_THAT(verdicts("table.toml", 1), testing::ElementsAre("reproduced", "differs"));
}

TEST_F(OwnTable, APinnedBalanceIsReproduced) {
  json("balance probe-sub --scheme fv-weno5,aweno5-moving --time 0.05 --table drift.toml");
  EXPECT_THAT(verdicts("drift.toml", 0),
              testing::AllOf(testing::SizeIs(32), testing::Each("reproduced")));
}

TEST_F(OwnTable, ADriftAboveRoundOffIsNoMereBound) {
  const std::string row = "{ case = 'lake-step', cells = 50, time = 0.1, scheme = ";
  write_table("initial", row + "'fv-weno5-still', h.Linf = 1e-13 },\n" + row +
                             "'fv-weno5', h.Linf = 1e-13 },\n" + row +
                             "'fv-weno5', h.Linf = 50 },\n" + row +
                             "'fv-weno5-still', h.Linf = 1e-3 }");
  EXPECT_THAT(verdicts("table.toml", 1),
              testing::ElementsAre("reproduced", "differs", "differs", "differs"));
}

// The scale is 10, so 500 ε of it are 6e-4.
TEST_F(OwnTable, ADriftThatWouldCountAsBalancedIsABound) {
  const std::string row =
      "{ case = 'lake-step', cells = 50, time = 0.1, precision = 'single', "
      "scheme = 'fv-weno5-still', h.Linf = ";
  write_table("initial", row + "5e-4 },\n" + row + "7e-4 }");
  EXPECT_THAT(verdicts("table.toml", 1), testing::ElementsAre("reproduced", "differs"));
}

TEST_F(OwnTable, AQuantityThatVanishesHasRoundOffToo) {
  write("sea.toml",
        "format = 1\ngravity = 9.81\ndomain = [0, 10]\nend_time = 0.1\nbottom = 'sin(x) - 7'\n"
        "equilibrium = { surface = 0 }\nboundary = { left = 'wall', right = 'wall' }");
  const std::string row =
      "{ case = 'sea.toml', cells = 50, u.Linf = 1e-13, surface.Linf = 1e-17, scheme = ";
  write_table("initial", row + "'fd-weno5-still' },\n" + row + "'fd-weno5' }");
  EXPECT_THAT(verdicts("table.toml", 1),
              testing::ElementsAre("reproduced", "reproduced", "differs", "differs"));
}

TEST_F(OwnTable, RoundOffAgainstAnExactSolutionIsABound) {
  const std::string row = "{ case = 'lake-step', cells = 50, time = 0.1, hu.Linf = 0, scheme = ";
  write_table("exact", row + "'fd-weno5-still' },\n" + row + "'fd-weno5' }");
  write("table.toml", "round_off_below = 1e-12\n" + read("table.toml"));
  EXPECT_THAT(verdicts("table.toml", 1), testing::ElementsAre("reproduced", "differs"));
}

TEST_F(OwnTable, BadFilesAreRefusedWithTheirLine) {
  for (const auto& [keys, message] :
       NamedValues{{"scheme = 'fv-weno5', h.L2 = 1", "L2"},
                   {"scheme = 'fv-weno5', h.L1 = -1", "negative"},
                   {"scheme = 'fv-weno5', rho.L1 = 1", "rho"},
                   {"scheme = 'fv-weno5'", "has no number"},
                   {"scheme = 'fv-weno5', h.order = 1", "coarser grid"},
                   {"scheme = 'fv-weno', h.L1 = 1", "fv-weno5"},
                   {"solver = 'none.toml', scheme = 'fv-weno5', h.L1 = 1", "not both"},
                   {"solver = 'none.toml', h.L1 = 1", "none.toml"}}) {
    write_table("exact", "{ case = 'stoker', cells = 10, " + keys + " }");
    expect_error("reproduce table.toml", message);
    expect_error("reproduce table.toml", "table.toml:4");
  }
  write_table("reference",
              "{ case = 'stoker', scheme = 'fv-weno5', cells = 10, h.L1 = 1 },\n"
              "{ case = 'vortex', scheme = 'fv-weno5', cells = 10, h.L1 = 1 }");
  expect_error("reproduce table.toml", "both 1D and 2D");
  write("table.toml", "format = 2");
  expect_error("reproduce table.toml", "format");
}

}  // namespace
}  // namespace weir::detail
