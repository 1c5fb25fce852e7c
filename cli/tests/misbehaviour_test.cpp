// Whatever a solver does, its check fails with its own words, the others go on, and nothing is
// left.
#include <csignal>

#include "cli/tests/solver_workspace.hpp"

namespace weir::detail {
namespace {

class Unruly : public SolverWorkspace {
 protected:
  static constexpr const char* kTwoChecks = "verify --solver solver.toml --only mass";

  void misbehave(const std::string& mode, const std::string& deed) const {
    describe(mode,
             "'python3', '" + source("cli/tests/solvers/unruly.py").string() + "', '" + deed + "'" +
                 (mode == "run" ? ", '{problem}', '{output}'" : ""),
             deed.ends_with("hang") || deed == "chatter" ? "time_limit = 3" : "");
  }

  int count_living() const {
    const std::string list = read("pids");
    const auto pids = split(trim(list), '\n');
    EXPECT_EQ(pids.size(), 3);
    return static_cast<int>(std::ranges::count_if(
        pids, [](std::string_view pid) { return ::kill(std::stoi(std::string(pid)), 0) == 0; }));
  }
};

struct Misdeed {
  std::string mode;
  std::string deed;
  std::string finding;
};

class Misbehaving : public Unruly, public testing::WithParamInterface<Misdeed> {};

TEST_P(Misbehaving, FailsOneCheckWithItsOwnWords) {
  const auto& [mode, deed, finding] = GetParam();
  misbehave(mode, deed);
  const auto checks = json(kTwoChecks, 1).at("checks");
  ASSERT_EQ(checks.size(), 2);
  const int failed = checks[0].at("verdict") == "fail" ? 0 : 1;
  EXPECT_EQ(checks[1 - failed].at("verdict"), "pass");
  const std::string explanation = checks[failed].at("finding");
  EXPECT_THAT(explanation, HasSubstr(finding));
  EXPECT_THAT(explanation, HasSubstr("my last words"));
  EXPECT_THAT(explanation, testing::Not(HasSubstr("\x1b")));
  EXPECT_THAT(checks[failed].at("explanation").get<std::string>(), HasSubstr("words"));
  EXPECT_LT(explanation.size(), 10000);
  if (deed.starts_with("children")) {
    EXPECT_EQ(count_living(), 0);
  }
}

INSTANTIATE_TEST_SUITE_P(All, Misbehaving,
                         testing::ValuesIn(std::vector<Misdeed>{
                             {"rate", "exit", "exited with status 3 before it answered"},
                             {"rate", "quit", "ended before it answered"},
                             {"rate", "signal", "was killed by a signal"},
                             {"rate", "children-hang", "was stopped at the time limit of 3 s"},
                             {"rate", "chatter", "was stopped at the time limit of 3 s"},
                             {"rate", "rubbish", "wrote 'step 1 done' to standard output"},
                             {"rate", "short", "numbers, where"},
                             {"rate", "long", "numbers, where"},
                             {"rate", "half", "after 100 of the"},
                             {"rate", "twice", "sent more than"},
                             {"rate", "nan", "not finite"},
                             {"rate", "no-speed", "speed"},
                             {"rate", "negative-speed", "speed"},
                             {"run", "exit", "exited with status 3"},
                             {"run", "quit", "wrote nothing to {output}"},
                             {"run", "signal", "was killed by a signal"},
                             {"run", "children-hang", "was stopped at the time limit of 3 s"},
                             {"run", "chatter", "was stopped at the time limit of 3 s"},
                             {"run", "rubbish", "wrote what weir cannot read"},
                             {"run", "empty", "wrote what weir cannot read"},
                             {"run", "pipe", "made something other than a file"},
                             {"run", "short", "a row missing?"},
                             {"run", "shifted", "not the centres"},
                             {"run", "coarse", "points, where it was given"},
                             {"run", "nan", "not finite"},
                             {"run", "negative", "negative"}}),
                         [](const auto& test) {
                           std::string name = test.param.mode + "_" + test.param.deed;
                           std::ranges::replace(name, '-', '_');
                           return name;
                         });

TEST_F(Unruly, ChildrenOfASolverThatEndsWellAreStoppedToo) {
  for (const std::string mode : {"rate", "run"}) {
    misbehave(mode, "children");
    json(kTwoChecks);
    EXPECT_EQ(count_living(), 0) << mode;
    for (const std::string name : {"misbehaved", "pids"}) std::filesystem::remove(path(name));
  }
}

TEST_F(Unruly, NothingOutlivesAKilledWeir) {
  misbehave("rate", "children-kill-weir-hang");
  // The shell outlives weir, so that it is not this test which clears up.
  write("start.sh", R"(sh -c 'echo $$ > weir.pid; exec "$@"' - "$@"
for try in $(seq 300); do
  living=$(for pid in $(cat pids); do kill -0 $pid 2> /dev/null && echo $pid; done)
  [ -z "$living" ] && break
  sleep 0.1
done
echo "living: $living.")");
  environment_.insert(environment_.end(), {"sh", "start.sh"});
  EXPECT_EQ(weir(kTwoChecks).output, "living: .\n");
  EXPECT_EQ(count_living(), 0);
}

TEST_F(Unruly, OneThatNeverAnswersIsGivenUp) {
  describe("rate", "'sleep', '100'", "time_limit = 0.2");
  const Outcome outcome = weir("verify --solver solver.toml");
  EXPECT_EQ(status(outcome), 1);
  EXPECT_THAT(outcome.output, HasSubstr("was not started again"));
  EXPECT_THAT(outcome.output, HasSubstr("\n0 of "));
}

TEST_F(Unruly, NoShellSeesTheCommand) {
  describe("rate", "'true; touch pwned'");
  expect_error(kTwoChecks, "'true; touch pwned' could not be started");
  describe("rate", "'echo', '$(touch pwned)', '>', 'pwned'");
  EXPECT_THAT(weir(kTwoChecks).output, HasSubstr("wrote '$(touch pwned) > pwned'"));
  EXPECT_FALSE(exists("pwned"));
}

}  // namespace
}  // namespace weir::detail
