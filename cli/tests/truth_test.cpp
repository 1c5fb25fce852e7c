// Nothing is measured against a truth that is none, and what weir has to say reaches every output.
#include "cli/tests/workspace.hpp"

namespace weir::detail {
namespace {

using testing::Not;

class Truth : public Workspace {
 protected:
  // Its rarefaction reaches the left side at t = 4 / sqrt(9 * 4) = 2 / 3.
  void write_dam(const std::string& side) const {
    write("dam.toml",
          "format = 1\ngravity = 9\ndomain = [0, 20]\nend_time = 1\ncells = 50\n"
          "riemann = { position = 4, left = { h = 4 }, right = { h = 1 } }\n"
          "boundary = { right = 'wall', left = " +
              side + " }");
  }
};

TEST_F(Truth, AnExactSolutionEndsWhereASideStopsIt) {
  for (const char* side : {"'wall'", "'fixed'", "{ type = 'depth', value = 4 }",
                           "{ type = 'discharge', value = 0 }"}) {
    write_dam(side);
    EXPECT_EQ(status(weir("exact dam.toml --time 0.66")), 0) << side;
    for (const char* line : {"exact dam.toml", "converge dam.toml --scheme fv-weno5",
                             "run dam.toml --scheme fv-weno5 --minus exact --plot a.svg"})
      expect_error(line, "holds only before t = 0.666667");
    EXPECT_FALSE(json("run dam.toml --scheme fv-weno5").contains("errors")) << side;
  }
  EXPECT_EQ(json("converge dam.toml --scheme fv-weno5 --reference none").at("verdict"), "pass");
  for (const auto& check : json("verify --case dam.toml --scheme fv-weno5").at("checks"))
    EXPECT_NE(check.at("check"), "shocks");
  write("table.toml",
        "format = 1\nagainst = 'exact'\n[[rows]]\ncase = 'dam.toml'\nscheme = 'fv-weno5'\ncells = "
        "20\nh.L1 = 0.1");
  expect_error("reproduce table.toml", "holds only before");
  write_dam("'open'");
  EXPECT_EQ(json("converge dam.toml --scheme fv-weno5").at("against"), "the exact solution");
}

TEST_F(Truth, AFormulaThatStopsSolvingItsEquationsIsRefused) {
  write("late.toml",
        "format = 1\ngravity = 9\ndomain = [0, 1]\nend_time = 10\nexact.h = '1 + max(0, t - "
        "8)'\nboundary = { left = 'exact', right = 'exact' }");
  EXPECT_EQ(status(weir("exact late.toml --time 7")), 0);
  expect_error("exact late.toml", "is no solution");
}

TEST_F(Truth, ALakeThatAPulseEntersIsNoExactSolution) {
  write("lake.toml",
        "format = 1\ngravity = 9\ndomain = [0, 100]\nend_time = 20\ncells = "
        "50\nequilibrium.surface = 1\n"
        "boundary = { right = 'wall', left = { type = 'discharge', value = 'if(3 < t < 3.001, 0.1, "
        "0)' } }");
  expect_error("exact lake.toml", "holds only before t = 3");
}

TEST_F(Truth, OnlyAConfirmedOrANamedReferenceIsUsed) {
  write("own.toml", "format = 1\nextends = 'smooth-periodic'\nend_time = 0.02\ngravity = 9");
  const auto wrong = json("reference own.toml --scheme fault-gravity --cells 800");
  EXPECT_TRUE(wrong.at("confirmed_by").is_null());
  const std::string study = "converge own.toml --scheme fv-weno5 --cells 50,100,200";
  const auto against = [&](const std::string& more) {
    return nlohmann::json::parse(weir(study + more + " --json").output)
        .at("against")
        .get<std::string>();
  };
  EXPECT_EQ(against(""), "Richardson's estimate");
  EXPECT_THAT(weir(study).errors, HasSubstr("name it with --reference"));
  EXPECT_THAT(against(" --reference " + wrong.at("path").get<std::string>()),
              HasSubstr("fault-gravity"));
  EXPECT_EQ(json("reference own.toml --scheme fd-weno9 --cells 400").at("confirmed_by"),
            "fv-weno5-still");
  EXPECT_THAT(against(""), HasSubstr("fd-weno9"));
}

TEST_F(Truth, ACaseThatIsAllDryIsNotJudged) {
  write("dry.toml", "format = 1\nextends = 'probe-puddles'\nequilibrium.surface = -100");
  for (const std::string command : {"verify --case", "balance", "stability"})
    expect_error(command + " dry.toml --scheme hydrostatic-still", "is all dry");
}

TEST_F(Truth, AWarningReachesEveryOutput) {
  write("bed.csv", "x,z\n0,0\n40,0\n40.1,0.5\n40.2,0\n100,0\n");
  write("pool.toml",
        "format = 1\ngravity = 9.81\ndomain = [0, 100]\nend_time = 1\ncells = 10\nbottom.file = "
        "'bed.csv'\nequilibrium.surface = 1\nboundary = { left = 'wall', right = 'wall' }");
  const std::string said = "is lost on 10 cells";
  const std::string balance = "balance pool.toml --scheme hydrostatic-still --format ";
  for (const char* format : {"text", "markdown", "latex", "json", "junit"})
    EXPECT_THAT(replaced(weir(balance + format).output, "\n", " "), HasSubstr(said)) << format;
  EXPECT_THAT(weir(balance + "csv").errors, HasSubstr(said));
  write("paper.toml",
        "format = 1\nschemes = 'fv-weno5'\n[[section]]\nstudy = 'run'\ncase = 'pool.toml'");
  EXPECT_EQ(json("report paper.toml").at("warnings").size(), 1);
  for (const std::string file : {"index.md", "report.json", "report.tex"})
    EXPECT_THAT(read("report/" + file), HasSubstr(said)) << file;
}

TEST_F(Truth, OnlyANearNameIsSuggested) {
  write("a.toml", "format = 1\nextends = 'stoker'\ncoriolis = 1e-4");
  EXPECT_THAT(weir("init a.toml").errors, Not(HasSubstr("did you mean")));
  write("a.toml", "format = 1\nextends = 'stoker'\nfriktion = 1");
  expect_error("init a.toml", "did you mean 'friction'");
}

}  // namespace
}  // namespace weir::detail
