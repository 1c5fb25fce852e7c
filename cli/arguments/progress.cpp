#include "cli/arguments/progress.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <chrono>

#include "cli/arguments/messages.hpp"

namespace weir::detail {
namespace {

constexpr int kBarWidth = 30;

std::string status(const Progress& progress) {
  const double left = progress.seconds_left;
  return fmt::format(
      "{:3.0f}%, {} of {} runs, about {} left", 100 * progress.fraction, progress.finished,
      progress.runs,
      left < 90 ? fmt::format("{:.0f} s", left) : fmt::format("{:.0f} min", left / 60));
}

void draw_bar(const Progress& progress) {
  if (progress.finished == progress.runs) return tell("\r\033[K");
  const std::string bar(static_cast<std::size_t>(progress.fraction * kBarWidth), '#');
  tell(fmt::format("\r[{:<{}}] {}\033[K", bar, kBarWidth, status(progress)));
}

}  // namespace

std::function<void(const Progress&)> progress_display() {
  if (::isatty(STDERR_FILENO) != 0) return draw_bar;
  using Clock = std::chrono::steady_clock;
  return [last = Clock::now()](const Progress& progress) mutable {
    if (Clock::now() - last < std::chrono::minutes(1)) return;
    last = Clock::now();
    tell("weir: " + status(progress) + "\n");
  };
}

}  // namespace weir::detail
