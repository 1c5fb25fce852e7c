// What is left when a command is stopped, suspended or short of room.
#include "cli/tests/solver_workspace.hpp"

namespace weir::detail {
namespace {

class Interrupted : public SolverWorkspace {
 protected:
  /// Starts the command, waits until the shell's `condition` holds, and then runs `deed`, in which
  /// $weir is its process.
  Outcome meddle(const std::string& line, const std::string& condition, const std::string& deed) {
    write("meddle.sh", "\"$@\" & weir=$!\nuntil " + condition +
                           " || ! kill -0 $weir; do sleep 0.02; done\n" + deed + "\nwait $weir");
    const Names usual = environment_;
    environment_.insert(environment_.end(), {"TMPDIR=" + path("tmp").string(), "sh", "meddle.sh"});
    std::filesystem::create_directory(path("tmp"));
    Outcome outcome = weir(line);
    environment_ = usual;
    return outcome;
  }

  bool is_empty(const std::string& folder) const { return std::filesystem::is_empty(path(folder)); }
};

TEST_F(Interrupted, GaugesHaveWholeRowsSoFar) {
  meddle("run stoker --scheme fv-weno5 --cells 2000 --time 1e5 --gauge 5 --gauge 6 --output a.csv",
         "[ \"$(cat a-gauges.csv | wc -l)\" -gt 100 ]", "kill $weir");
  const std::string text = read("a-gauges.csv");
  EXPECT_GT(std::ranges::count(text, '\n'), 100);
  EXPECT_EQ(std::ranges::count(text, ','), 6 * std::ranges::count(text, '\n'));
  EXPECT_TRUE(text.ends_with('\n'));
}

TEST_F(Interrupted, FinishedGaugesStandOneAfterAnother) {
  const std::string run = "run stoker --scheme hydrostatic-still --cells 600 --output ";
  json(run + "both.csv --gauge 5 --gauge 6");
  json(run + "one.csv --gauge 5");
  EXPECT_THAT(read("both-gauges.csv"), testing::StartsWith(read("one-gauges.csv") + "2,6,0,"));
  EXPECT_EQ(split(trim(read("both-gauges.csv")), '\n').size(),
            2 * split(trim(read("one-gauges.csv")), '\n').size() - 1);
}

TEST_F(Interrupted, ARunWhoseFileDoesNotFitIsNotMadeAgain) {
  const std::string run =
      "run lake-pulse-2d --scheme hydrostatic-still --cells 100 --time 0.01 --checkpoint 1e-9";
  environment_ = {"sh", "-c", R"(ulimit -f 1000; exec "$0" "$@")"};
  expect_error(run + " --output a.csv", "cannot write a.csv");
  EXPECT_FALSE(exists("a.csv"));
  environment_ = {};
  const auto again = json(run + " --output a.csv");
  EXPECT_EQ(again.at("resumed_steps"), again.at("steps"));
  EXPECT_TRUE(is_empty("cache/runs"));
}

TEST_F(Interrupted, AShortRunHasCheckpointsToo) {
  meddle("run stoker --scheme fv-weno5 --cells 2000 --time 1e5", "ls cache/runs/*.run",
         "kill -KILL $weir");
  EXPECT_FALSE(is_empty("cache/runs"));
}

TEST_F(Interrupted, AFullCacheIsToldOnce) {
  write("cache", "no folder");
  const Outcome outcome = weir("balance probe-lake --scheme fv-weno5-still --time 0.01 --full");
  EXPECT_EQ(status(outcome), 0);
  EXPECT_THAT(outcome.errors, testing::MatchesRegex("weir: warning: cannot write [^\n]*\n"));
}

TEST_F(Interrupted, ASearchLeavesItsFindingsSoFar) {
  meddle("search --scheme fault-leak --cases 1000000", "ls findings/*.toml", "kill $weir");
  const Path finding = *std::filesystem::directory_iterator(path("findings"));
  EXPECT_THAT(read_text(finding, 1 << 20), HasSubstr("To see the failure"));
}

TEST_F(Interrupted, AProgramsFolderGoesWithWeir) {
  describe("run", "'sh', '-c', 'touch started; sleep 100', '{problem}', '{output}'");
  for (const std::string signal : {"TERM", "KILL"}) {
    meddle("run stoker --solver solver.toml", "rm started",
           "kill -" + signal +
               " $weir; for try in $(seq 500); do [ \"$(ls tmp)\" ] || break; sleep 0.02; done");
    EXPECT_TRUE(is_empty("tmp")) << signal;
  }
}

TEST_F(Interrupted, SuspendedTimeDoesNotCountAgainstASolver) {
  write("answer.csv", weir("init stoker --cells 10 --sampling average").output);
  describe("run",
           "'sh', '-c', 'touch started; until [ -e go ]; do sleep 0.02; done; cat answer.csv', "
           "'{problem}'");
  const Outcome outcome =
      meddle("run stoker --solver solver.toml --cells 10 --time-limit 2", "[ -e started ]",
             "kill -STOP $weir; sleep 2.5; kill -CONT $weir; touch go");
  EXPECT_EQ(status(outcome), 0) << outcome.errors;
}

#ifndef __SANITIZE_ADDRESS__  // which needs terabytes of addresses
TEST_F(Interrupted, ALimitOnMemoryBoundsThreadsAndFilesAreStreamed) {
  environment_ = {"sh", "-c", R"(ulimit -v 200000; exec "$0" "$@")"};
  json("verify --scheme fd-weno5 --only mass --threads 1024");
  json("run lake-pulse-2d --scheme hydrostatic-still --cells 750 --time 1e-5 --output a.csv");
  EXPECT_GT(std::filesystem::file_size(path("a.csv")), 7e7);
}
#endif

}  // namespace
}  // namespace weir::detail
