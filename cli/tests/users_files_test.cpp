// No command harms a file of the user's.
#include "cli/tests/solver_workspace.hpp"

#include <utility>

namespace weir::detail {
namespace {

using testing::Not;

class UsersFiles : public SolverWorkspace {
 protected:
  // If the work began, the test would not end.
  static constexpr const char* kEndless = " --scheme fv-weno5 --cells 200000 --time 1000";

  UsersFiles() {
    write("bed-0001.csv", "x,b\n0,0\n5,0.2\n10,0\n");
    write("pool.toml", R"toml(format = 1
gravity = 9.81
domain = [0, 10]
end_time = 0.1
bottom = { file = "bed-0001.csv" }
initial = { h = 1 }
boundary = { left = "wall", right = "wall" })toml");
  }

  void write_paper(const std::string& cells) const {
    write("paper.toml",
          "format = 1\nschemes = 'fv-weno5'\n[[section]]\nstudy = 'run'\ntitle = 'Methods'\n"
          "case = 'stoker'\ncells = " +
              cells);
  }

  void hide_gnuplot() { environment_ = {"PATH=" + path("nothing").string()}; }
};

TEST_F(UsersFiles, NoOutputReplacesAnInput) {
  const std::string before = read("pool.toml") + read("bed-0001.csv");
  std::filesystem::create_symlink("pool.toml", path("pool.svg"));
  for (const std::string& line :
       Names{"init pool.toml --output ./pool.toml", "init pool.toml --output bed-0001.csv",
             std::string("run pool.toml --output bed.csv --frames 2") + kEndless,
             std::string("run pool.toml --plot pool.svg") + kEndless,
             std::string("reference pool.toml --output pool.toml") + kEndless,
             std::string("converge pool.toml --table pool.toml") + kEndless})
    expect_error(line, "an input of this command");
  EXPECT_EQ(read("pool.toml") + read("bed-0001.csv"), before);

  write("mine.py", "my solver");
  describe("rate", "'python3', 'mine.py'");
  for (const std::string name : {"mine.py", "solver.toml"})
    expect_error("run stoker --solver solver.toml --output " + name, "an input of this command");
}

TEST_F(UsersFiles, ARefusalComesBeforeTheWork) {
  const std::string run = std::string("run stoker") + kEndless;
  std::filesystem::create_directory(path("a-gauges.csv"));
  expect_error(run + " --output a.csv --gauge 5", "a-gauges.csv");
  expect_error(run + " --output a.svg --plot a.svg", "two outputs");
  expect_error(run + " --output /dev/stdout --frames 2", "need files");
  expect_error(
      "converge lake-pulse-big --scheme fv-weno5 --cells 1000000,2000000,4000000 --table a.toml",
      "a table needs an exact solution");
  write("cache", "no folder");
  expect_error(run + " --keep", "--keep needs the cache");
  hide_gnuplot();
  expect_error(run + " --plot b.svg", "gnuplot is not installed");
}

TEST_F(UsersFiles, ALogIsAppendedTo) {
  write("job.log", "earlier\n");
  environment_ = {"sh", "-c", R"("$0" "$@" >> job.log)"};
  for (const std::string name : {"/dev/stdout", "job.log"})
    weir("init stoker --cells 1 --output " + name);
  EXPECT_THAT(read("job.log"), testing::MatchesRegex("earlier\n(x,b,h,hu\n[^\n]*\n){2}"));
}

TEST_F(UsersFiles, AFullOrClosedStreamEndsInAStatus) {
  environment_ = {"sh", "-c", R"("$0" "$@" 2> /dev/full)"};
  EXPECT_EQ(status(weir("run nothing")), 2);
  environment_ = {"sh", "-c", R"("$0" "$@" >&-)"};
  expect_error("run stoker --scheme fv-weno5 --gauge 5 --output a.csv", "standard output");
  EXPECT_THAT(read("a-gauges.csv"), Not(HasSubstr("Scheme")));
}

TEST_F(UsersFiles, AReportReplacesOnlyItsOwnUnchangedFiles) {
  write("thesis/methods.tex", "my chapter");
  write("thesis/results.tex", "another");
  write_paper("200000\ntime = 1000");
  expect_error("report paper.toml --output thesis", "thesis/methods.tex");
  EXPECT_FALSE(exists("thesis/index.md"));
  EXPECT_EQ(read("thesis/methods.tex"), "my chapter");

  write_paper("20");
  json("report paper.toml --output thesis --replace");
  json("report paper.toml --output thesis");
  EXPECT_EQ(read("thesis/results.tex"), "another");
  write("thesis/report.tex", "edited");
  const std::string data = read("thesis/data/methods.csv");
  write_paper("200000\ntime = 1000");
  expect_error("report paper.toml --output thesis",
               "changed after weir wrote it: thesis/report.tex");
  EXPECT_EQ(read("thesis/report.tex") + read("thesis/data/methods.csv"), "edited" + data);
}

TEST_F(UsersFiles, FiguresStayWithoutGnuplot) {
  write_paper("20");
  json("report paper.toml");
  const std::string picture = read("report/figures/methods.svg");
  const std::string latex = read("report/methods.tex");
  hide_gnuplot();
  json("report paper.toml");
  EXPECT_THAT(read("report/index.md"), Not(HasSubstr("gnuplot")));
  EXPECT_EQ(read("report/methods.tex"), latex);
  write_paper("30");
  for (int repeat = 0; repeat < 2; ++repeat) {
    json("report paper.toml");
    EXPECT_THAT(read("report/index.md"), HasSubstr("shows earlier results"));
  }
  EXPECT_EQ(read("report/figures/methods.svg"), picture);
  EXPECT_TRUE(exists("report/figures/methods.pdf"));
}

TEST_F(UsersFiles, TheFiguresOfFailuresGoWithThem) {
  const std::string verify = "verify --only balance/probe-lake --output page --scheme ";
  const std::string plot = json(verify + "fault-source", 1).at("checks").at(0).at("plot");
  const Names usual = std::exchange(environment_, {"PATH=" + path("nothing").string()});
  json(verify + "fault-source", 1);
  EXPECT_TRUE(exists(plot));
  environment_ = usual;
  json(verify + "fd-weno5-still");
  EXPECT_FALSE(exists(plot));
}

TEST_F(UsersFiles, APartOfTheReportKeepsTheOthers) {
  const auto entries = json("report --only ck16").at("entries");
  EXPECT_EQ(json("report --only digits").at("verdict"), "no verdict");
  for (const char* page : {"(ck16.md)", "(digits.md)"})
    EXPECT_THAT(read("report/index.md"), HasSubstr(page));
  auto report = nlohmann::json::parse(read("report/report.json"));
  EXPECT_EQ(report.at("entries"), entries);
  EXPECT_EQ(report.at("verdict"), "pass");

  // As release 0.2 left it.
  report.erase("parts");
  write("report/report.json", report.dump());
  std::filesystem::remove(path("report/.weir-written"));
  expect_error("report --only digits", "need --replace once");
  json("report --only digits --replace");
  EXPECT_THAT(read("report/index.md"), HasSubstr("(ck16.md)"));
  EXPECT_EQ(nlohmann::json::parse(read("report/report.json")).at("entries"), entries);
}

TEST_F(UsersFiles, ARestyledScriptStays) {
  const std::string run = "run stoker --scheme fv-weno5 --plot dam.svg";
  for (int repeat = 0; repeat < 2; ++repeat) json(run);
  const std::string restyled = read("dam.svg.gp") + "# mine\n";
  write("dam.svg.gp", restyled);
  expect_error(run, "dam.svg.gp: it was changed");
  EXPECT_EQ(read("dam.svg.gp"), restyled);

  const std::string released = "# Writes the picture to standard output.\nplot x\n";
  write("dam.svg.gp", released);
  json(run);
  EXPECT_EQ(read("dam.svg-0.2.gp"), released);
}

TEST_F(UsersFiles, StaleFramesGoUnlessTheyWereChanged) {
  const std::string run = "run stoker --scheme fv-weno5 --cells 10 --output a.csv --frames ";
  json(run + "4");
  write("a-0003.csv", "edited");
  const auto private_mode =
      std::filesystem::perms::owner_read | std::filesystem::perms::owner_write;
  std::filesystem::permissions(path("a-0001.csv"), private_mode);
  json(run + "1");
  EXPECT_EQ(std::filesystem::status(path("a-0001.csv")).permissions(), private_mode);
  EXPECT_TRUE(exists("a-0001.csv") && exists("a-0003.csv"));
  EXPECT_FALSE(exists("a-0002.csv") || exists("a-0004.csv"));
}

TEST_F(UsersFiles, AnEditedFindingStays) {
  const auto search = [&] {
    return json("search --scheme fault-leak --cases 4", 1).at("findings").at(0).at("file");
  };
  const std::string file = search();
  EXPECT_EQ(search(), file);
  write(file, "edited");
  EXPECT_NE(search(), file);
  EXPECT_EQ(read(file), "edited");
}

TEST_F(UsersFiles, PrintedCommandsRunFromAnyFolder) {
  for (const std::string folder : {"a,b", "c (1", "--d"}) {
    std::filesystem::copy(source("examples/tutorial"), path(folder));
    std::filesystem::copy(source("references/data/cases/stoker.toml"), path(folder));
    write(folder + "/paper.toml",
          "format = 1\nschemes = ['fv-weno5', 'mine.toml']\n[[section]]\nstudy = 'run'\n"
          "case = 'stoker.toml'\ncells = 10");
    const Outcome report = weir("report --json --", {folder + "/paper.toml"});
    const Outcome check = weir("verify --json --scheme fv-weno5 --only mirror",
                               {"--case=" + folder + "/stoker.toml"});
    for (const std::string command :
         {nlohmann::json::parse(report.output).at("sections").at(0).at("commands").at(0),
          nlohmann::json::parse(check.output).at("checks").at(0).at("command")}) {
      const Names usual = environment_;
      environment_.insert(environment_.end(), {"sh", "-c", "\"$0\"" + command.substr(4)});
      const Outcome again = weir("");
      EXPECT_EQ(status(again), 0) << command << again.errors;
      environment_ = usual;
    }
  }
}

}  // namespace
}  // namespace weir::detail
