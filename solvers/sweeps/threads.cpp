// An OpenMP loop ends only when every thread has come to it, and its threads spin unless the user's
// environment says otherwise. Both are costly when another program has one of the cores. Here the
// caller waits only for items that were begun, and a thread that waits for long sleeps.
#include "solvers/sweeps/threads.hpp"

#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstdint>
#include <memory>
#include <vector>

#include "weir/field.hpp"

namespace weir::detail {
namespace {

// About the time that it takes to wake a thread, and the serial work between two loops.
constexpr std::chrono::microseconds kLongestSpin(100);

// A long formula needs more than the 512 KiB that macOS gives a thread.
constexpr std::size_t kStackBytes = 8 << 20;

template <class Done>
void wait_until(const std::atomic<std::uint32_t>& word, const Done& done) {
  const auto end = std::chrono::steady_clock::now() + kLongestSpin;
  for (std::uint32_t seen = word; !done(seen); seen = word) {
    if (std::chrono::steady_clock::now() > end) word.wait(seen);
  }
}

// The items of one thread that nobody has begun.
class alignas(kCacheLine) Share {
 public:
  void set(Index first, Index end) {
    range_ = {static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(end)};
  }

  /// The owner takes the first, and any other thread the last. Negative if there is none.
  Index take(bool is_owner) {
    for (Range old = range_; old.first < old.end;) {
      const Range rest = is_owner ? Range{old.first + 1, old.end} : Range{old.first, old.end - 1};
      if (range_.compare_exchange_weak(old, rest)) return is_owner ? old.first : rest.end;
    }
    return -1;
  }

 private:
  struct alignas(8) Range {
    std::uint32_t first;
    std::uint32_t end;
  };
  std::atomic<Range> range_{};
};

class Team {
 public:
  explicit Team(int size) : shares_(size) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, kStackBytes);
    // Where the system refuses a thread, the others take its items.
    helpers_.reserve(size);
    for (pthread_t helper{};
         std::ssize(helpers_) + 1 < size && pthread_create(&helper, &attributes, start, this) == 0;)
      helpers_.push_back(helper);
    pthread_attr_destroy(&attributes);
  }
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;
  ~Team() {
    is_over_ = true;
    call_helpers();
    for (const pthread_t helper : helpers_) pthread_join(helper, nullptr);
  }

  int size() const { return static_cast<int>(shares_.size()); }

  void run(Index count, const std::function<void(int, Index)>& body) {
    body_ = &body;
    unfinished_ = static_cast<std::uint32_t>(count);
    for (int thread = 0; thread < size(); ++thread)
      shares_[thread].set(count * thread / size(), count * (thread + 1) / size());
    call_helpers();
    work(0);
    wait_until(unfinished_, [](std::uint32_t left) { return left == 0; });
  }

 private:
  static void* start(void* address) {
    Team& team = *static_cast<Team*>(address);
    team.serve(++team.started_);
    return nullptr;
  }

  void call_helpers() {
    ++round_;
    round_.notify_all();
  }

  void serve(int thread) {
    for (std::uint32_t served = 0;;) {
      wait_until(round_, [served](std::uint32_t round) { return round != served; });
      served = round_;
      if (is_over_) return;
      work(thread);
    }
  }

  // A round cannot end while a thread holds one of its items, so `body_` is then that round's.
  void work(int thread) {
    std::uint32_t done = 0;
    for (int k = 0; k < size(); ++k) {
      Share& share = shares_[(thread + k) % size()];
      for (Index item = share.take(k == 0); item >= 0; item = share.take(k == 0)) {
        (*body_)(thread, item);
        ++done;
      }
    }
    if (done > 0 && unfinished_.fetch_sub(done) == done) unfinished_.notify_one();
  }

  std::vector<Share> shares_;
  const std::function<void(int, Index)>* body_ = nullptr;
  alignas(kCacheLine) std::atomic<std::uint32_t> unfinished_ = 0;
  alignas(kCacheLine) std::atomic<std::uint32_t> round_ = 0;
  std::atomic<bool> is_over_ = false;
  std::atomic<int> started_ = 0;
  std::vector<pthread_t> helpers_;
};

}  // namespace

void share_among_team(int threads, Index count, const std::function<void(int, Index)>& body) {
  thread_local std::unique_ptr<Team> team;
  if (!team || team->size() != threads) team = std::make_unique<Team>(threads);
  team->run(count, body);
}

void share_in_order(int threads, Index count, const std::function<void(Index)>& body) {
  std::atomic<Index> next = 0;
  share_out(threads, std::min<Index>(threads, count), [&](int /*thread*/, Index /*turn*/) {
    for (Index item = next++; item < count; item = next++) body(item);
  });
}

}  // namespace weir::detail
