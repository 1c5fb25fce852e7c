#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>

namespace weir::detail {

/// The seconds that a program may take. Time in which weir is suspended, by Ctrl-Z or by a
/// cluster's scheduler, does not count: weir waits in short turns, and none costs more than twice
/// its length.
class TimeLimit {
 public:
  /// 0 for none.
  explicit TimeLimit(double seconds) : left_(seconds > 0 ? seconds : HUGE_VAL) {}

  /// Charges the turn before, and returns the milliseconds of the next. 0 once the time is up.
  int next_turn() {
    const Clock::time_point now = Clock::now();
    left_ -= std::min(std::chrono::duration<double>(now - start_of_turn_).count(), 2 * kTurn);
    start_of_turn_ = now;
    return static_cast<int>(std::ceil(1000 * std::clamp(left_, 0.0, kTurn)));
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr double kTurn = 0.02;

  double left_;
  Clock::time_point start_of_turn_ = Clock::now();
};

}  // namespace weir::detail
