#include "verification/run/scheduler.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <mutex>
#include <utility>

#include "solvers/sweeps/threads.hpp"
#include "support/system/limits.hpp"
#include "verification/outside/registration.hpp"
#include "verification/run/checkpoint.hpp"
#include "verification/run/run_estimates.hpp"

namespace weir::detail {
namespace {

// More would only wait for each other. A few for each core serve a solver that waits itself.
constexpr int kMostThreadsPerCore = 4;

// Under a limit on the address space, a thread's stack and its own heap take so much of it.
constexpr double kBytesPerThread = 128 << 20;

int threads_for(int asked) {
  const double most = std::min<double>(kMostThreadsPerCore * usable_cores(),
                                       std::max(available_memory() / kBytesPerThread, 1.0));
  return std::min(asked > 0 ? asked : available_cores(), static_cast<int>(most));
}

}  // namespace

// Adds up the work done on all threads, over all batches of runs.
class Scheduler::Meter {
 public:
  explicit Meter(const std::function<void(const Progress&)>& listener) : listener_(listener) {}

  void expect_afterwards(double seconds) { afterwards_ = seconds; }

  void begin_batch(std::size_t runs, double work) {
    const std::scoped_lock lock(mutex_);
    if (progress_.runs == 0) start_ = Clock::now();
    progress_.runs += runs;
    work_ += work;
  }

  void add(double work, bool restored, bool finishes_run) {
    if (!listener_) return;
    const std::scoped_lock lock(mutex_);
    progress_.finished += finishes_run ? 1 : 0;
    (restored ? restored_ : done_) += work;
    const double elapsed = std::chrono::duration<double>(Clock::now() - start_).count();
    const bool ends_batch = progress_.finished == progress_.runs;
    if (ends_batch && first_end_ == 0) first_end_ = elapsed;
    if (elapsed < last_told_ + 0.2 && !ends_batch) return;
    last_told_ = elapsed;
    progress_.seconds_left =
        elapsed * std::max(work_ - done_ - restored_, 0.0) / std::max(done_, 1e-4 * work_) +
        std::max(afterwards_ - (first_end_ > 0 ? elapsed - first_end_ : 0), 0.0);
    progress_.fraction = elapsed / (elapsed + progress_.seconds_left);
    listener_(progress_);
  }

 private:
  using Clock = std::chrono::steady_clock;
  const std::function<void(const Progress&)>& listener_;
  Progress progress_;
  Clock::time_point start_;
  double work_ = 0;
  double done_ = 0;
  double restored_ = 0;  ///< the work that took no time
  double afterwards_ = 0;
  double first_end_ = 0;
  double last_told_ = 0;
  std::mutex mutex_;
};

Scheduler::~Scheduler() {
  if (held_.empty() || std::uncaught_exceptions() > exceptions_at_start_) return;
  for (std::error_code ignored; const Path& file : held_) std::filesystem::remove(file, ignored);
  remove_old_checkpoints(options_.store.folder);
}

void Scheduler::expect_afterwards(double seconds) { meter_->expect_afterwards(seconds); }

Scheduler::Scheduler(SchedulerOptions options)
    : options_(std::move(options)), meter_(std::make_unique<Meter>(options_.progress)) {
  if (options_.threads != 1) options_.threads = threads_for(options_.threads);
  options_.store.hold = [this](const Path& file) {
    const std::scoped_lock lock(mutex_);
    held_.push_back(file);
  };
}

Run Scheduler::request(const RunSpec& spec) {
  const std::string key = key_of(spec);
  require_memory(spec);
  return queue({spec, jobs_.contains(key) ? 0 : estimate_work(spec)}, key);
}

Run Scheduler::queue(Job wanted, const std::string& key) {
  if (!jobs_.contains(key))
    waiting_.push_back(&jobs_.emplace(key, std::move(wanted)).first->second);
  return {*this, jobs_.at(key)};
}

const RunResult& Run::operator()() const {
  if (!job_->is_done) scheduler_->run_all();
  if (job_->error) std::rethrow_exception(job_->error);
  return job_->result;
}

void Scheduler::run_all() {
  for (review_and_admit(); !alone_.empty() || !queue_.empty(); review_and_admit()) {
    for (Job* job : std::exchange(alone_, {})) {
      run_job(*job, options_.threads);
      job->is_done = true;
    }
    review_and_admit();
    if (!queue_.empty())
      share_in_order(options_.threads, options_.threads, [&](Index) { serve_queue(); });
  }
}

void Scheduler::review_and_admit() {
  const auto is_due = [](const Review& review) {
    return std::ranges::all_of(review.after,
                               [](const Run& run) { return !run || run.job_->is_done; });
  };
  for (auto due = reviews_.begin();
       (due = std::ranges::find_if(reviews_, is_due)) != reviews_.end();) {
    const std::function<void()> call = std::move(due->call);
    reviews_.erase(due);
    call();
  }
  if (waiting_.empty()) return;
  std::vector<Job*> jobs = std::exchange(waiting_, {});
  std::ranges::stable_sort(jobs, std::greater(), &Job::work);
  double work = 0;
  for (const Job* job : jobs) work += job->work;
  meter_->begin_batch(jobs.size(), work);
  open_work_ += work;

  // A run goes alone if it can use threads and would outlast all the rest, or if it is too large
  // to share the memory.
  const int threads = options_.threads;
  const double share_of_memory = available_memory() / threads;
  std::vector<Job*> together;
  for (Job* job : jobs) {
    const bool outlasts = job->spec.settings.cells[1] > 1 && job->work * threads >= open_work_ &&
                          find_outside(job->spec.settings.scheme) == nullptr;
    if (outlasts || (!job->task && estimate_memory(job->spec) > share_of_memory)) {
      alone_.push_back(job);
      open_work_ -= job->work;
    } else {
      together.push_back(job);
    }
  }
  queue_.insert(queue_.begin(), together.rbegin(), together.rend());
  std::ranges::stable_sort(queue_, {}, &Job::work);
}

// Until the queue is empty, and no running job is left whose review could fill it again.
void Scheduler::serve_queue() {
  std::unique_lock lock(queue_mutex_);
  while (true) {
    job_ended_.wait(lock, [&] { return !queue_.empty() || running_ == 0; });
    if (queue_.empty()) return;
    Job& job = *queue_.back();
    queue_.pop_back();
    ++running_;
    lock.unlock();
    run_job(job, 1);
    lock.lock();
    job.is_done = true;
    open_work_ -= job.work;
    --running_;
    review_and_admit();
    job_ended_.notify_all();
  }
}

void Scheduler::for_each(Index count, double work_of_each, const std::function<void(Index)>& task) {
  meter_->begin_batch(count, work_of_each * static_cast<double>(count));
  std::map<Index, std::exception_ptr> errors;
  std::atomic<bool> has_error = false;
  share_in_order(options_.threads, count, [&](Index k) {
    try {
      if (!has_error) task(k);
    } catch (...) {
      const std::scoped_lock lock(mutex_);
      errors[k] = std::current_exception();
      has_error = true;
    }
    meter_->add(work_of_each, false, true);
  });
  if (has_error) std::rethrow_exception(errors.begin()->second);
}

void Scheduler::run_job(Job& job, int threads) {
  double counted = 0;
  const auto count = [&](double done, bool restored) {
    if (!restored && (done - counted) * job.work < 0.02) return;
    meter_->add((done - counted) * job.work, restored, false);
    counted = done;
  };
  try {
    if (job.task) {
      job.task();
    } else {
      job.result = execute(job.spec, {threads, options_.store, count});
    }
  } catch (...) {
    job.error = std::current_exception();
  }
  meter_->add((1 - counted) * job.work, false, true);
}

}  // namespace weir::detail
