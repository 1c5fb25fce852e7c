// Work that is done stays in the store until a command has delivered its results.
#include <gmock/gmock.h>

#include <atomic>

#include "support/files/output_file.hpp"
#include "support/system/process.hpp"
#include "verification/search/search.hpp"
#include "weir/scheme.hpp"

namespace weir::detail {
namespace {

struct Interruption {};

class Resumption : public testing::Test {
 protected:
  SchedulerOptions options(int threads) const { return {threads, {}, {folder_.path(), 0}}; }
  bool is_store_empty() const { return std::filesystem::is_empty(folder_.path()); }

  ScratchFolder folder_;
};

TEST_F(Resumption, AFinishedRunOutlastsACommandThatFailsAfterIt) {
  const RunSpec spec{load_case("stoker"), {"fv-weno5", {20, 1}}};
  const auto fail_to_write = [&] {
    Scheduler scheduler(options(1));
    scheduler.request(spec)();
    throw Interruption{};
  };
  EXPECT_THROW(fail_to_write(), Interruption);
  {
    Scheduler scheduler(options(1));
    const RunResult result = scheduler.request(spec)();
    EXPECT_EQ(result.resumed_steps, result.steps);
    EXPECT_FALSE(is_store_empty());
  }
  EXPECT_TRUE(is_store_empty());
}

TEST_F(Resumption, AJournalOutlivesALineThatWasCutOff) {
  const CheckpointOptions store{.folder = folder_.path(), .hold = [](const Path&) {}};
  const auto open = [&](const char* key) { return Journal(store, "fv-weno5", key); };
  open("key").add<int>("a", {1, 2});
  open("key").add<int>("b", {3});
  const Path file = *std::filesystem::directory_iterator(folder_.path());
  std::filesystem::resize_file(file, std::filesystem::file_size(file) - 1);
  open("key").add<int>("c", {4});
  EXPECT_THAT(open("key").find<int>("a"), testing::ElementsAre(1, 2));
  EXPECT_THAT(open("key").find<int>("b"), testing::IsEmpty());
  EXPECT_THAT(open("key").find<int>("c"), testing::ElementsAre(4));
  EXPECT_THAT(open("other").find<int>("a"), testing::IsEmpty());
}

std::atomic<int> runs_begun = 0;

// It claims moving water falsely, so that a search has findings.
std::string counting_scheme() {
  const std::string name = "central-upwind-still";
  const SchemeEntry& host = find_scheme(name);
  Claims claims = host.claims();
  claims.name = "counting";
  claims.preserves = Preserves::moving;
  claims.precisions = {};
  register_scheme({claims, [&host](const Mesh<double>& mesh, const Options& given) {
                     ++runs_begun;
                     return host.make(mesh, given);
                   }});
  return claims.name;
}

Names summary_of(const Search& result) {
  Names lines{std::to_string(result.checks)};
  for (const Finding& finding : result.findings)
    lines.push_back(finding.check.id() + join(finding.cases) + case_text(finding.recipe));
  return lines;
}

TEST_F(Resumption, ASearchGoesOnWithTheSameFindings) {
  const RunSettings settings{counting_scheme()};
  const auto search_until = [&](int threads, int last_finding) {
    Scheduler scheduler(options(threads));
    int found = 0;
    return search(scheduler, settings, 5, 12, false, [&](Finding& /*finding*/) {
      if (++found == last_finding) throw Interruption{};
    });
  };
  const Search whole = search_until(3, 0);
  const int all_runs = runs_begun;
  ASSERT_FALSE(whole.findings.empty());
  EXPECT_TRUE(is_store_empty());

  EXPECT_THROW(search_until(1, static_cast<int>(whole.findings.size())), Interruption);
  const int before = runs_begun - all_runs;
  runs_begun = 0;
  EXPECT_EQ(summary_of(search_until(2, 0)), summary_of(whole));
  EXPECT_LT(runs_begun, all_runs - before / 2);
}

TEST_F(Resumption, WhatNobodyResumesGoesAfterAMonth) {
  const Path stale = folder_.path() / "0123456789abcdef.run";
  const Path kept = folder_.path() / "0123456789abcdef.kept";
  for (const Path& file : {stale, kept}) {
    write_whole(file, "");
    std::filesystem::last_write_time(
        file, std::filesystem::last_write_time(file) - std::chrono::days(31));
  }
  Scheduler(options(1)).request({load_case("stoker"), {"fv-weno5", {20, 1}}})();
  EXPECT_FALSE(std::filesystem::exists(stale));
  EXPECT_TRUE(std::filesystem::exists(kept));
}

}  // namespace
}  // namespace weir::detail
