// The one scheduler: it runs each distinct run once, longest first, on all cores.
//
// A study first requests its runs and returns a `Plan`. Calling the plan gives the result, and
// the first call runs everything requested so far. So studies that are planned together share
// both the cores and their runs.
#pragma once

#include <condition_variable>
#include <exception>
#include <map>
#include <mutex>

#include "verification/run/run.hpp"

namespace weir::detail {

template <class Result>
using Plan = std::function<Result()>;

class Scheduler;
struct Job;

/// A run that was requested, or none. Calling it gives the result.
class Run {
 public:
  Run() = default;
  explicit operator bool() const { return job_ != nullptr; }
  const RunResult& operator()() const;

 private:
  friend Scheduler;
  Run(Scheduler& scheduler, const Job& job) : scheduler_(&scheduler), job_(&job) {}

  Scheduler* scheduler_ = nullptr;
  const Job* job_ = nullptr;
};

struct Job {
  RunSpec spec{};
  double work = 0;
  std::function<void()> task{};  ///< in place of the run
  RunResult result{};
  std::exception_ptr error{};
  bool is_done = false;
};

template <class Result>
std::vector<Result> gather(const std::vector<Plan<Result>>& plans) {
  std::vector<Result> results;
  results.reserve(plans.size());
  for (const Plan<Result>& plan : plans) results.push_back(plan());
  return results;
}

struct Progress {
  std::size_t finished = 0;
  std::size_t runs = 0;
  double fraction = 0;  ///< of the estimated time
  double seconds_left = 0;
};

struct SchedulerOptions {
  int threads = 0;                                  ///< 0 for all cores
  std::function<void(const Progress&)> progress{};  ///< is called a few times a second
  CheckpointOptions store{};
};

class Scheduler {
 public:
  explicit Scheduler(SchedulerOptions options = {});
  Scheduler(const Scheduler&) = delete;
  Scheduler& operator=(const Scheduler&) = delete;

  /// Finished work stays in the store until then, so a scheduler must outlive the writing of its
  /// results. If an exception ends it, that work stays for a repeated command.
  ~Scheduler();

  /// Throws InputError at once for a run that is not valid or would not fit in memory. The
  /// result lives as long as the scheduler.
  Run request(const RunSpec& spec);

  /// Other work for the same queue, with its rough seconds.
  template <class Task>
  auto request_task(double work, const Task& task) -> Plan<decltype(task())> {
    const auto result = std::make_shared<decltype(task())>();
    return [result, done = queue({.work = work, .task = [=] { *result = task(); }},
                                 std::to_string(jobs_.size()))] {
      done();
      return *result;
    };
  }

  /// Calls `review` as soon as these runs have ended, on any thread but never beside another
  /// review. It may request more runs and reviews, but ask for no other result. It must not throw.
  void follow_up(std::vector<Run> after, std::function<void()> review) {
    reviews_.push_back({std::move(after), std::move(review)});
  }

  /// Until no run or review is left.
  void run_all();

  /// Calls `task(k)` now for each k below `count`, on all cores, and begins them in order. Nothing
  /// is kept of them. Once one throws, no more are begun.
  void for_each(Index count, double work_of_each, const std::function<void(Index)>& task);

  /// For the estimate of the time left: so many seconds will follow the runs that are now waiting.
  void expect_afterwards(double seconds);

  const SchedulerOptions& options() const { return options_; }
  const CheckpointOptions& store() const { return options_.store; }
  std::size_t distinct_runs() const { return jobs_.size(); }

 private:
  struct Review {
    std::vector<Run> after;
    std::function<void()> call;
  };
  class Meter;

  Run queue(Job wanted, const std::string& key);
  void review_and_admit();
  void serve_queue();
  void run_job(Job& job, int threads);

  SchedulerOptions options_;
  std::map<std::string, Job> jobs_;
  std::vector<Job*> waiting_;  ///< since the last were admitted
  std::vector<Job*> alone_;    ///< admitted to run on all threads
  std::vector<Job*> queue_;    ///< admitted to run side by side, with the longest last
  std::vector<Review> reviews_;
  double open_work_ = 0;  ///< of the queue, and of its jobs that are running
  int running_ = 0;
  std::mutex queue_mutex_;
  std::condition_variable job_ended_;
  std::unique_ptr<Meter> meter_;
  std::mutex mutex_;
  std::vector<Path> held_;
  int exceptions_at_start_ = std::uncaught_exceptions();
};

}  // namespace weir::detail
