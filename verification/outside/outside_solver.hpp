// A solver that is another program, and what weir has seen of its conduct.
#pragma once

#include <atomic>
#include <mutex>

#include "verification/outside/solver_file.hpp"

namespace weir::detail {

/// The first line gets the last one of the output, and all of that follows.
std::string with_last_output(const std::string& failure, const std::string& output);

class OutsideSolver {
 public:
  explicit OutsideSolver(SolverFile file) : file_(std::move(file)) {}

  const SolverFile& file() const { return file_; }

  /// The seconds to wait for what would take weir so many. Throws Breakdown once the solver has
  /// met its time limit again and again and has never answered.
  double time_limit(double work) const;

  void note_answer() const { has_answered_ = true; }

  /// These throw Breakdown, whose first line says what happened. The solver's own output follows.
  [[noreturn]] void fail(const std::string& what, const std::string& output) const;
  [[noreturn]] void fail_late(double seconds, const std::string& output) const;

  /// Throws InputError, since no check could go otherwise.
  [[noreturn]] void fail_to_start(const std::string& why) const;

 private:
  SolverFile file_;
  mutable std::atomic<bool> has_answered_ = false;
  mutable std::atomic<int> silences_ = 0;
  mutable std::mutex mutex_;
  mutable std::string last_words_;  ///< before the last silence
};

}  // namespace weir::detail
