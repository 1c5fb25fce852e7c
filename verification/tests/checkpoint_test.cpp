#include <gtest/gtest.h>
#include <algorithm>

#include "references/solution/solution.hpp"
#include "support/files/output_file.hpp"
#include "support/system/process.hpp"
#include "verification/run/run.hpp"

namespace weir::detail {
namespace {

class Checkpoints : public testing::TestWithParam<Precision> {
 protected:
  struct Interruption {};

  void SetUp() override {
    RunContext interrupted = context_;
    interrupted.progress = [](double done, bool) {
      if (done > 0.5) throw Interruption{};
    };
    EXPECT_THROW(execute(spec_, interrupted), Interruption);
  }

  Path file() const { return *std::filesystem::directory_iterator(folder_.path()); }
  bool is_right(const RunResult& result) const {
    return result.solution->variables == execute(spec_).solution->variables;
  }

  ScratchFolder folder_;
  RunContext context_{.store = {folder_.path().string(), 0}};
  RunSpec spec_{load_case("smooth-periodic-2d"), {"fd-weno5-still", {12, 9}, GetParam()}, "0.02"};
};

TEST_P(Checkpoints, ResumeWithTheSameBitsAndAreThenRemoved) {
  const RunResult result = execute(spec_, context_);
  EXPECT_GT(result.resumed_steps, 0);
  EXPECT_TRUE(is_right(result));
  EXPECT_TRUE(std::filesystem::is_empty(folder_.path()));
}

TEST_P(Checkpoints, AreRedoneIfDamaged) {
  std::string bytes = read_bytes(file(), 1 << 20);
  bytes[bytes.size() / 2] ^= 1;
  write_whole(file(), bytes);
  const RunResult result = execute(spec_, context_);
  EXPECT_TRUE(result.redone);
  EXPECT_EQ(result.resumed_steps, 0);
  EXPECT_TRUE(is_right(result));
}

TEST_P(Checkpoints, ServeNoOtherRun) {
  spec_.settings.options["splitting"] = "llf";
  EXPECT_EQ(execute(spec_, context_).resumed_steps, 0);
}

TEST_P(Checkpoints, KeepAFinishedRunIfAskedTo) {
  context_.store.keeps_finished = true;
  const RunResult first = execute(spec_, context_);
  const RunResult again = execute(spec_, context_);
  EXPECT_EQ(again.resumed_steps, first.steps);
  EXPECT_EQ(again.stages, first.stages);
  EXPECT_TRUE(is_right(again));
  context_.store.keeps_finished = false;
  for (int k = 0; k < 2; ++k) EXPECT_EQ(execute(spec_, context_).resumed_steps, first.steps);
}

INSTANTIATE_TEST_SUITE_P(All, Checkpoints, testing::ValuesIn(kPrecisions), [](const auto& test) {
  std::string name = name_of(test.param);
  std::ranges::replace(name, '-', '_');
  return name;
});

}  // namespace
}  // namespace weir::detail
