#include "support/system/machine.hpp"

#include <gmock/gmock.h>

#include <cstdlib>

#include "support/system/limits.hpp"

namespace weir::detail {
namespace {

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
