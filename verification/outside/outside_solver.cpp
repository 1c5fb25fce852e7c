#include "verification/outside/outside_solver.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

// Time to start and to compile, and then as much as loops in an interpreter need.
constexpr double kLeastSeconds = 30;
constexpr double kSlowness = 2000;

constexpr int kMostSilences = 3;

constexpr std::size_t kLongestQuote = 200;

// Any bytes may come, and they go on into terminals and XML.
std::string printable(std::string_view bytes) {
  std::string text;
  for (const std::string_view character : characters_of(bytes)) {
    const std::uint32_t point = code_point(character);
    const bool is_control = (point < ' ' && point != '\n') || (point >= 0x7F && point < 0xA0);
    if (point != '\r')
      text += point == '\t' ? " " : is_control || point == 0xFFFD ? "?" : character;
  }
  return text;
}

}  // namespace

std::string with_last_output(const std::string& failure, const std::string& output) {
  const std::string words = printable(trim(output));
  if (words.empty()) return printable(failure);
  const std::string last = printable(words.substr(words.rfind('\n') + 1).substr(0, kLongestQuote));
  return fmt::format("{}{} Its last output: {}{}", printable(failure),
                     failure.ends_with('?') ? "" : ".", trim(last),
                     last == words ? "" : "\n" + words);
}

double OutsideSolver::time_limit(double work) const {
  if (has_answered_ || silences_ < kMostSilences) {
    const bool is_suspect = !has_answered_ && silences_ > 0;
    return file_.time_limit > 0 ? file_.time_limit
                                : kLeastSeconds + (is_suspect ? 0 : kSlowness * work);
  }
  const std::scoped_lock lock(mutex_);
  fail("was not started again: it met its time limit each time, and has never answered",
       last_words_);
}

void OutsideSolver::fail(const std::string& what, const std::string& output) const {
  throw Breakdown(with_last_output(file_.claims.name + " " + what, output));
}

void OutsideSolver::fail_late(double seconds, const std::string& output) const {
  {
    const std::scoped_lock lock(mutex_);
    last_words_ = output;
    ++silences_;
  }
  fail(
      fmt::format("was stopped at the time limit of {:.3g} s, which --time-limit changes", seconds),
      output);
}

void OutsideSolver::fail_to_start(const std::string& why) const {
  throw InputError(
      fmt::format("{}: command: '{}' {}. It runs in {}, and a program there needs './'",
                  file_.path.string(), file_.command[0], why, file_.folder.string()));
}

}  // namespace weir::detail
