// Solver files, with the scheme of examples/muscl in each of its languages.
#include <set>

#include "cli/tests/solver_workspace.hpp"

namespace weir::detail {
namespace {

using testing::AllOf;
using testing::Not;

class Outside : public SolverWorkspace {
 protected:
  /// The numpy example as solver.toml, with one text in place of another.
  void plant(const std::string& right = "", const std::string& wrong = "") const {
    std::string text = read_text(source("examples/muscl/muscl.py"), 1 << 20);
    ASSERT_THAT(text, HasSubstr(right));
    write("muscl.py", text.replace(text.find(right), right.size(), wrong));
    describe("rate", "'python3', '-m', 'weir', 'muscl.py'");
  }

  void describe_c(const std::string& more = "") const {
    describe("rate", "'" + built("muscl-c").string() + "'", more);
  }

  void describe_whole(const std::string& more = "") const {
    describe(
        "run",
        "'python3', '" + source("examples/muscl/whole.py").string() + "', '{problem}', '{output}'",
        more);
  }

  static std::set<std::string> kinds_that_pass(const nlohmann::json& result) {
    std::set<std::string> kinds;
    for (const auto& [id, verdict] : verdicts_of(result)) {
      if (verdict == "pass") kinds.insert(id.substr(0, id.find('/')));
    }
    return kinds;
  }
};

TEST_F(Outside, OneSchemeGetsTheSameVerdictsInEveryLanguage) {
  const auto examine = [&](const Path& file) {
    return verdicts_of(json("verify", 0, {"--solver", file.string()}));
  };
  const Verdicts fortran = examine(built("fortran.toml"));
  const Verdicts c = examine(built("c.toml"));
  const Verdicts numpy = examine(source("examples/muscl/numpy.toml"));
  const Verdicts whole = examine(source("examples/muscl/whole.toml"));
  program_ = WEIR_MUSCL;
  Verdicts plug_in = verdicts_of(json("verify --scheme muscl"));
  std::erase_if(plug_in, [](const auto& entry) { return entry.first.ends_with("simd=off"); });
  EXPECT_GT(plug_in.size(), 70);
  EXPECT_EQ(fortran, plug_in);
  for (auto& [id, verdict] : plug_in) verdict = id.starts_with("agreement") ? "skipped" : verdict;
  EXPECT_EQ(c, plug_in);
  EXPECT_EQ(numpy, plug_in);
  const auto shared = std::ranges::count_if(whole, [&](const auto& entry) {
    const auto& [id, verdict] = entry;
    if (verdict == "skipped" || !plug_in.contains(id)) return false;
    EXPECT_EQ(verdict, plug_in.at(id)) << id;
    return true;
  });
  EXPECT_GT(shared, 45);
}

TEST_F(Outside, FortranIsJudgedInThreePrecisionsAndCInOne) {
  const auto text = [&](const std::string& file) {
    return weir("verify --only balance/probe-lake --json --solver", {built(file).string()}).output;
  };
  EXPECT_THAT(text("fortran.toml"), AllOf(HasSubstr("in single"), HasSubstr("in quad")));
  EXPECT_THAT(text("c.toml"), AllOf(HasSubstr("in double"), Not(HasSubstr("in quad"))));
}

struct Mistake {
  std::string name;
  std::string right;
  std::string wrong;
  std::string check;
};

class Planted : public Outside, public testing::WithParamInterface<Mistake> {};

TEST_P(Planted, FailsACheckThatTheCorrectSchemePasses) {
  const auto& [name, right, wrong, check] = GetParam();
  plant();
  EXPECT_EQ(json("verify --solver solver.toml --only " + check).at("verdict"), "pass");
  plant(right, wrong);
  const auto failure = json("verify --solver solver.toml --only " + check, 1).at("checks").at(0);
  EXPECT_TRUE(failure.at("measured").is_number()) << failure.at("finding");
}

INSTANTIATE_TEST_SUITE_P(
    All, Planted,
    testing::ValuesIn(std::vector<Mistake>{
        {"NoHydrostaticDepths", "h_l, h_r = np.max", "_ = np.max", "balance/probe-lake"},
        {"SinglePrecision", "h, hu = state", "h, hu = state.astype('f4')", "precision/probe-lake"},
        {"FixedGravity", "push = grid.g", "push = 9.81", "units/riemann"},
        {"NoSlopes", "back * ahead > 0", "back * ahead > 1e9", "order/manufactured-periodic"},
        {"NoLimiter", "half = np", "half = (back + ahead) / 4 + 0 * np", "oscillation/probe-bore"},
        {"AbsoluteThreshold", "back * ahead > 0", "back * ahead > 1e-16", "pulse/probe-lake"},
        {"NoAbsoluteValue", "abs(u_l)", "u_l", "mirror/probe-torrent"},
        {"MeanSpeed", "speed.max()", "np.sqrt(grid.g * h).mean()", "wave-speed/probe-stream"},
        {"LeakingFlux", "- mass[1:]", "- 0.9999999 * mass[1:]", "mass/probe-slosh"},
        {"IndexSlip", "h[2:-2]", "h[1:-3]", "momentum/probe-level-ring"},
        {"NoAdvection", "m_l * u_l + m_r * u_r", "speed * (h_l * u_l - h_r * u_r) / 2",
         "shocks/probe-bore"}}),
    [](const auto& test) { return test.param.name; });

TEST_F(Outside, AFailureSaysWhereAndWhyAndHowToSeeItAgain) {
  plant("h_l, h_r = np.max", "_ = np.max");
  const Outcome outcome = weir("verify --solver solver.toml --only probe-lake --output pages");
  EXPECT_EQ(status(outcome), 1);
  for (const std::string part :
       {"Case: ", "Size: ", "where the bound is", "Worst: ", " at x = ", " |",
        "Usual causes:", "verify --solver solver.toml --only balance/probe-lake"})
    EXPECT_THAT(outcome.output, HasSubstr(part));
  EXPECT_THAT(read("pages/failures.md"), HasSubstr("balance"));
}

TEST_F(Outside, ASolverThatAppliesFrictionItselfIsHeldToTheLaw) {
  const std::string law =
      "    if grid.friction_law:\n        momentum -= grid.dx * grid.friction[2:-2] * hu[2:-2]\n   "
      " return np.array([mass";
  plant("    return np.array([mass", law);
  write("solver.toml", read("solver.toml") + "friction = ['linear']");
  const Verdicts verdicts =
      verdicts_of(json("verify --solver solver.toml --only friction --only probe-wave-linear", 1));
  EXPECT_EQ(verdicts.at("order/probe-wave-linear"), "pass");
  EXPECT_EQ(verdicts.at("friction/probe-normal-linear"), "fail");  // since it is explicit
  EXPECT_EQ(verdicts.at("friction/probe-normal-manning"), "pass");
}

TEST_F(Outside, JunitHasACaseForEachCheck) {
  plant("- mass[1:]", "- 0.9999999 * mass[1:]");
  const Outcome outcome = weir(
      "verify --solver solver.toml --only mass --only symmetry/probe-mirror --only wave-speed "
      "--only probe-lake-island --format junit");
  EXPECT_EQ(status(outcome), 1);
  write("junit.xml", outcome.output);
  const Outcome counts = run_program(
      {{WEIR_PYTHON, "-c",
        "import xml.etree.ElementTree as E; suite = E.parse('junit.xml').find('.//testsuite')\n"
        "print(*(len(suite.findall('.//' + tag)) for tag in ('testcase', 'failure', 'skipped')),\n"
        "      *(suite.get(key) for key in ('tests', 'failures', 'skipped')))"},
       path("")});
  EXPECT_EQ(counts.output, "6 3 1 6 3 1\n") << counts.errors << outcome.output;
}

TEST_F(Outside, FortranMayHaveLongIntegersByDefault) {
  const Outcome compiled = run_program(
      {{WEIR_FORTRAN, "-fdefault-integer-8", source("cli/include/weir/rate.F90").string(),
        source("examples/muscl/muscl.f90").string()},
       path("")});
  ASSERT_EQ(compiled.failure + compiled.errors, "");
  describe("rate", "'./a.out'");
  json("verify --solver solver.toml --only mass --only balance/probe-lake");
}

TEST_F(Outside, EachCheckIsAGoogleTestCase) {
  program_ = built("muscl-test").string();
  EXPECT_THAT(weir("--gtest_list_tests").output, HasSubstr("  order_manufactured_channel\n"));
  const Outcome outcome = weir("--gtest_filter=muscl.mass_*:*island");
  EXPECT_EQ(status(outcome), 0);
  EXPECT_THAT(outcome.output, AllOf(HasSubstr("PASSED  ] 2 tests"), HasSubstr("SKIPPED ] 1 test")));
}

TEST_F(Outside, EveryStudyTakesASolverFile) {
  describe_c();
  const std::string solver = " --solver solver.toml";
  json("run stoker --cells 50 --output c.csv" + solver);
  EXPECT_NEAR(json("converge manufactured-periodic" + solver).at("order").get<double>(), 2, 0.3);
  EXPECT_EQ(json("balance probe-lake" + solver).at("rows").at(0).at("verdict"), "balanced");
  EXPECT_EQ(json("balance probe-sub" + solver, 3).at("rows").at(0).at("cause"), "truncation");
  EXPECT_EQ(json("search --cases 5" + solver).at("tried"), 5);
  EXPECT_EQ(json("stability probe-lake" + solver).at("verdict"), "stable");
  expect_error("run stoker --precision quad" + solver, "no quad precision");
  expect_error("verify --scheme fd-weno5" + solver, "--solver");
  program_ = WEIR_MUSCL;
  json("run stoker --cells 50 --output cpp.csv --scheme muscl");
  EXPECT_EQ(read("c.csv"), read("cpp.csv"));
}

TEST_F(Outside, EveryStudyTakesAWholeProgram) {
  describe_whole("forcing = 'python'");
  const std::string solver = " --solver solver.toml";
  EXPECT_LT(json("run stoker --cells 50" + solver).at("errors").at("h").at("L1"), 1e-4);
  EXPECT_NEAR(json("converge manufactured-periodic" + solver).at("order").get<double>(), 2, 0.3);
  EXPECT_EQ(json("balance probe-lake" + solver).at("rows").at(0).at("verdict"), "balanced");
  EXPECT_EQ(json("search --cases 2" + solver).at("tried"), 2);
  EXPECT_EQ(json("stability probe-lake" + solver).at("verdict"), "stable");
  expect_error("run sampson-bowl" + solver, "no friction by the law 'linear'");
  expect_error("run hump-subcritical" + solver, "takes no boundary of the type");
}

TEST_F(Outside, OneTypeOfBoundaryIsEnoughForEachKindOfCheck) {
  describe_c();
  auto every_kind = kinds_that_pass(json("verify --solver solver.toml"));
  every_kind.erase("consistency");  // its tiny window needs exact ghost cells
  for (const std::string type : {"periodic", "wall", "open"}) {
    describe_c("boundaries = ['" + type + "']");
    EXPECT_EQ(kinds_that_pass(json("verify --solver solver.toml")), every_kind) << type;
  }
}

TEST_F(Outside, AWrongFileIsRefusedWithItsLineAndKey) {
  const auto refuses = [&](const std::string& mode, const std::string& command,
                           const std::string& more, const std::string& message) {
    describe(mode, command, more);
    expect_error("verify --solver solver.toml", message);
  };
  refuses("rate", "'a'", "precision = 'double'", "solver.toml:10");
  refuses("rate", "'a'", "precisions = ['half']", "half");
  refuses("rate", "'a'", "boundaries = []", "needs at least one");
  refuses("rate", "'a'", "dimensions = 3", "at most 2");
  refuses("rate", "'a'", "time_limit = -1", "positive");
  refuses("rate", "'a'", "forcing = 'c'", "only for mode run");
  refuses("rate", "'a', '{problem}'", "", "{problem}");
  refuses("rate", "", "", "a list of words");
  refuses("run", "'a'", "", "needs {problem}");
  refuses("run", "'a', '{problem}'", "boundaries = ['exact']", "only for mode rate");
  refuses("rate", "'a'", "shores = true", "positive = true");
  refuses("walk", "'a'", "", "walk");
  refuses("rate", "'./absent'", "", "could not be started");
  write("solver.toml", "format = 2");
  expect_error("verify --solver solver.toml", "format");
  expect_error("verify --solver absent.toml", "absent.toml");
}

}  // namespace
}  // namespace weir::detail
