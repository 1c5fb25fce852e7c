#include "support/system/process.hpp"

#include <fcntl.h>
#include <gmock/gmock.h>

#include <csignal>
#include <cstdlib>
#include <thread>

#include "support/files/descriptor.hpp"
#include "support/system/environment.hpp"
#include "support/system/time_limit.hpp"

namespace weir::detail {
namespace {

Outcome shell(const std::string& script) { return run_program({{"sh", "-c", script}}); }

TEST(Program, GetsTheEnvironmentButNoRepository) {
  for (const char* name : {"GIT_DIR", "GIT_INDEX_FILE", "GIT_SSH"}) setenv(name, "set", 1);
  EXPECT_EQ(shell("echo $GIT_DIR,$GIT_INDEX_FILE,$GIT_SSH").output, ",,set\n");
  EXPECT_THAT(repository_variables(), testing::Contains("GIT_DIR=set"));
  for (const char* name : {"GIT_DIR", "GIT_INDEX_FILE", "GIT_SSH"}) unsetenv(name);
}

TEST(Program, InheritsNoDescriptorAndNoIgnoredSignal) {
  const Descriptor null(::open("/dev/null", O_WRONLY));
  const Descriptor open(::dup2(null.number(), 99));
  EXPECT_NE(shell("test -e /dev/fd/99").failure, "");
  const auto before = std::signal(SIGUSR1, SIG_IGN);
  EXPECT_THAT(shell("kill -USR1 $$").failure, testing::HasSubstr("killed"));
  std::signal(SIGUSR1, before);
}

TEST(TimeLimit, ChargesLittleForALongAbsence) {
  TimeLimit limit(0.1);
  std::this_thread::sleep_for(std::chrono::milliseconds(200));
  int turns = 0;
  for (; limit.next_turn() > 0; ++turns) std::this_thread::sleep_for(std::chrono::milliseconds(50));
  EXPECT_EQ(turns, 2);
}

TEST(ScratchFolder, GoesWithAllThatAProgramMadeInIt) {
  Path place;
  {
    const ScratchFolder folder;
    place = folder.path();
    ASSERT_EQ(run_program({{"sh", "-c", "mkdir -p a/b && chmod 0 a/b a"}, place}).failure, "");
  }
  EXPECT_FALSE(std::filesystem::exists(place));
}

TEST(Cache, NeverLiesInTheWorkingFolder) {
  const std::string home = environment_variable("HOME");
  unsetenv("WEIR_CACHE");
  setenv("XDG_CACHE_HOME", "relative", 1);
  unsetenv("HOME");
  EXPECT_TRUE(cache_folder().empty() || cache_folder().is_absolute()) << cache_folder();
  setenv("HOME", "/home/someone", 1);
  EXPECT_EQ(cache_folder(), "/home/someone/.cache/weir");
  setenv("HOME", home.c_str(), 1);
}

}  // namespace
}  // namespace weir::detail
