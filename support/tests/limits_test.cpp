#include "support/system/limits.hpp"

#include <gmock/gmock.h>

#include <cstdlib>

#include "support/files/output_file.hpp"
#include "support/system/process.hpp"

namespace weir::detail {
namespace {

Limits limits_with(const std::string& groups, const NamedValues& files) {
  const ScratchFolder root;
  write_whole(root.path() / "proc/self/cgroup", groups);
  for (const auto& [name, text] : files) write_whole(root.path() / "sys/fs/cgroup" / name, text);
  return limits_of_control_groups(root.path());
}

TEST(ControlGroups, TheTightestOfAllAboveCounts) {
  const Limits limits =
      limits_with("0::/slurm/job:7/step\n", {{"slurm/memory.max", "9000\n"},
                                             {"slurm/job:7/memory.max", "4000\n"},
                                             {"slurm/job:7/step/memory.max", "max\n"},
                                             {"slurm/other/memory.max", "10\n"},
                                             {"slurm/cpu.max", "250000 100000\n"},
                                             {"slurm/job:7/step/cpu.max", "max 100000\n"}});
  EXPECT_EQ(limits.bytes, 4000);
  EXPECT_EQ(limits.cores, 2.5);
}

TEST(ControlGroups, OfTheFirstVersionCountEvenIfMountedAtTheTop) {
  const Limits limits = limits_with("4:memory:/job/task\n3:cpu,cpuacct:/docker/abc\n",
                                    {{"memory/memory.limit_in_bytes", "9223372036854771712\n"},
                                     {"memory/job/memory.limit_in_bytes", "5000\n"},
                                     {"cpu,cpuacct/cpu.cfs_quota_us", "300000\n"},
                                     {"cpu,cpuacct/cpu.cfs_period_us", "100000\n"}});
  EXPECT_EQ(limits.bytes, 5000);
  EXPECT_EQ(limits.cores, 3);
  EXPECT_EQ(limits_with("1:cpu:/\n",
                        {{"cpu/cpu.cfs_quota_us", "-1\n"}, {"cpu/cpu.cfs_period_us", "100000\n"}})
                .cores,
            HUGE_VAL);
}

TEST(Slurm, GrantsCoresAndMemory) {
  const NamedValues job{{"SLURM_CPUS_ON_NODE", "3"},
                        {"SLURM_CPUS_PER_TASK", "1"},
                        {"SLURM_MEM_PER_NODE", "0"},
                        {"SLURM_MEM_PER_CPU", "100"}};
  for (const auto& [name, value] : job) setenv(name.c_str(), value.c_str(), 1);
  EXPECT_EQ(usable_cores(), 1);
  EXPECT_EQ(available_memory(), 300 << 20);
  for (const auto& variable : job) unsetenv(variable.first.c_str());
}

TEST(Cores, FollowTheEnvironmentOnlyWhereItGivesAUsableNumber) {
  const auto cores_with = [](const char* setting) {
    setenv("OMP_NUM_THREADS", setting, 1);
    const int cores = available_cores();
    unsetenv("OMP_NUM_THREADS");
    return cores;
  };
  const int own = cores_with("");
  EXPECT_GT(own, 0);
  for (const char* setting : {"777", " 777 ", "777,2"}) EXPECT_EQ(cores_with(setting), 777);
  for (const char* setting : {"0", "-3", "many", "4294968073"})  // the last is 2^32 + 777
    EXPECT_EQ(cores_with(setting), own) << setting;
}

}  // namespace
}  // namespace weir::detail
