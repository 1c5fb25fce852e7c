// `weir report FILE`, and the LaTeX of every command.
#include <fmt/format.h>

#include "cli/tests/solver_workspace.hpp"

namespace weir::detail {
namespace {

class OwnReport : public SolverWorkspace {
 protected:
  void write_report(const std::string& section) const {
    write("paper.toml",
          "format = 1\nschemes = ['fv-weno5-still', 'hydrostatic-still']\n[[section]]\n" + section);
  }
};

TEST_F(OwnReport, ItsCommandsGiveItsResults) {
  write_report(
      "study = 'converge'\ncase = 'lake-pulse-big'\ncells = [20, 40]\ntime = 0.05\n"
      "reference = { scheme = 'fv-weno5', cells = 320 }");
  const auto report = nlohmann::json::parse(weir("report paper.toml --json").output);
  EXPECT_TRUE(report.at("inputs").contains("paper.toml"));
  const auto& section = report.at("sections").at(0);
  ASSERT_EQ(section.at("commands").size(), 2);
  const auto command = [&](int k) {
    return section.at("commands").at(k).get<std::string>().substr(5);
  };
  json(command(0));
  const auto again = nlohmann::json::parse(weir(command(1) + " --json").output);
  for (const int k : {0, 1})
    EXPECT_EQ(again.at("studies").at(k).at("rows").at(1).at("errors"),
              section.at("result").at("studies").at(k).at("rows").at(1).at("errors"));
}

TEST_F(OwnReport, AFailedClaimFailsItAndIsStillWritten) {
  std::filesystem::copy(source("examples/tutorial"), path(""));
  write_report("study = 'balance'\ncase = 'probe-lake'\nschemes = 'mine.toml'");
  EXPECT_EQ(json("report paper.toml", 1).at("verdict"), "fail");
  EXPECT_THAT(read("report/index.md"), HasSubstr("**not balanced**"));
}

TEST_F(OwnReport, PassesOnlyWhatWasJudged) {
  const std::string only_shown =
      "study = 'run'\ncase = 'stoker'\ncells = 20\n"
      "[[section]]\nstudy = 'balance'\ncase = 'probe-sub'\ntime = 0.01\n";
  const auto verdicts = [&](const std::string& sections, int expected) {
    write_report(sections);
    const auto report = json("report paper.toml", expected);
    Names all{report.at("verdict").get<std::string>()};
    for (const auto& section : report.at("sections")) all.push_back(section.at("verdict"));
    return all;
  };
  EXPECT_EQ(verdicts(only_shown, 3), Names(3, "no verdict"));
  EXPECT_THAT(verdicts("study = 'balance'\ncase = 'probe-lake'\n[[section]]\n" + only_shown, 0),
              testing::ElementsAre("pass", "pass", "no verdict", "no verdict"));
}

TEST_F(OwnReport, ABalanceTableNamesItsVariablesAndItsBreakdowns) {
  write_report(
      "study = 'balance'\ncase = ['probe-lake-island', 'probe-gas-rest']\nschemes = 'aweno5'\n"
      "time = 0.01");
  json("report paper.toml", 3);
  EXPECT_THAT(read("report/index.md"),
              testing::AllOf(HasSubstr("drift of h or rho"), HasSubstr("needs a wet bed")));
}

TEST_F(OwnReport, ABadSectionIsNamedBeforeAnythingIsWritten) {
  for (const auto& [keys, message] :
       NamedValues{{"study = 'orders'\ncase = 'stoker'", "converge"},
                   {"study = 'run'", "case"},
                   {"study = 'run'\ncase = 'stoker'\ncells = [10, 20]", "one grid"},
                   {"study = 'converge'\ncase = 'stoker'\nshow = 'u'", "show"},
                   {"study = 'balance'\ncase = 'stoker'", "steady"},
                   {"study = 'run'\ncase = 'euler-subsonic'", "fv-weno5-still"},
                   {"study = 'run'\ncase = 'stoker'\nschemes = 'none.toml'", "none.toml"}}) {
    write_report(keys);
    expect_error("report paper.toml", message);
    expect_error("report paper.toml", "paper.toml:");
    EXPECT_FALSE(exists("report/index.md"));
  }
}

class Pdflatex : public OwnReport {
 protected:
  void SetUp() override {
    if (!run_program({{"kpsewhich", "booktabs.sty"}}).failure.empty())
      GTEST_SKIP() << "pdflatex or booktabs is not installed";
  }

  void expect_compiled(const std::string& folder, const std::string& file) const {
    const Outcome outcome = run_program(
        {{"pdflatex", "-halt-on-error", "-interaction=nonstopmode", file}, path(folder)});
    EXPECT_EQ(outcome.failure, "") << outcome.output;
    for (const char* warning : {"Overfull", "too large", "multiply defined"})
      EXPECT_EQ(outcome.output.find(warning), std::string::npos) << outcome.output;
  }
};

TEST_F(Pdflatex, EveryTableFitsAnArticleAndHasACaptionAndALabel) {
  std::string tables;
  for (const std::string command :
       {"converge stoker --scheme fd-weno5-still,central-upwind-moving --cells 20,40",
        "converge manufactured-2d --scheme fd-weno5,hydrostatic-still --cells 8,16 --time 0.01",
        "converge manufactured-euler --scheme aweno5 --cells 20,40",
        "balance probe-sub --time 0.01", "reproduce xs05-1 xushu-1", "list",
        "verify --scheme fault-leak --only mass", "stability probe-lake --scheme fd-weno5-still",
        "run stoker --scheme fv-weno5,aweno5 --cells 20"}) {
    const std::string latex = weir(command + " --format latex").output;
    EXPECT_THAT(latex, testing::AllOf(HasSubstr("\\caption{"), HasSubstr("\\label{tab:")))
        << command;
    tables += latex + "\\clearpage\n";
  }
  for (const std::string size : {"10pt", "11pt", "12pt"}) {
    write("all.tex", fmt::format("\\documentclass[{}]{{article}}\\usepackage{{booktabs}}\\begin{{"
                                 "document}}\n{}\\end{{document}}",
                                 size, tables));
    expect_compiled("", "all.tex");
  }
}

TEST_F(Pdflatex, AReportCompilesWhateverItsTitlesHold) {
  const std::string title = R"(title = '50% of $x_1^2$ & \input{none} `touch hit` #1 é水 "@a" ~')";
  write("odd case.toml", "format = 1\nextends = 'probe-lake'\n" + title);
  write_report("study = 'balance'\ncase = 'odd case.toml'\ntime = 0.01\n" + title +
               "\n[[section]]\nstudy = 'run'\ncase = 'odd case.toml'\ntime = 0.01\n"
               "[[section]]\nstudy = 'cost'\ncase = 'stoker'\ncells = [20, 40, 80]");
  json("report paper.toml");
  expect_compiled("report", "report.tex");
  EXPECT_FALSE(exists("hit") || exists("report/figures/hit"));
}

}  // namespace
}  // namespace weir::detail
