#include "solvers/sweeps/threads.hpp"

#include <gmock/gmock.h>

#include <atomic>
#include <thread>
#include <vector>

namespace weir::detail {
namespace {

TEST(ShareOut, GivesEveryItemToOneThreadOnce) {
  for (int round = 0; round < 3000; ++round) {
    const int threads = 1 + round / 600;
    std::vector<int> visits(round % 23);
    std::vector<std::atomic<int>> at_work(threads);
    share_out(threads, std::ssize(visits), [&](int thread, Index item) {
      visits[item] += ++at_work.at(thread);
      --at_work[thread];
    });
    ASSERT_THAT(visits, testing::Each(1));
  }
}

// The first item ends only after all others, though half of those are its own thread's.
TEST(ShareOut, TakesOverTheItemsOfAThreadThatIsHeldUp) {
  std::atomic<int> done = 0;
  share_out(2, 10, [&](int /*thread*/, Index item) {
    while (item == 0 && done < 9) std::this_thread::yield();
    ++done;
  });
  EXPECT_EQ(done, 10);
}

}  // namespace
}  // namespace weir::detail
