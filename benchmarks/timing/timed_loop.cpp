#include "benchmarks/timing/timed_loop.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <limits>
#include <thread>

#include "references/exact/make_problem.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/driver/simulation.hpp"
#include "solvers/numbers/real.hpp"
#include "support/system/limits.hpp"

namespace weir::detail {
namespace {

constexpr int kStepsPerIteration = 8;

CasePtr case_of(const Workload& workload) {
  if (workload.changes.empty()) return load_case(workload.case_name);
  return parse_case("format = 1\nextends = '" + workload.case_name + "'\n" + workload.changes,
                    workload.case_name + "-changed");
}

template <class Real>
TimedLoop make_in(const Workload& workload) {
  using Time = typename Simulation<Real>::Time;
  const RunSettings& settings = workload.settings;
  const CasePtr test_case = case_of(workload);
  const auto simulation = std::make_shared<Simulation<Real>>(
      make_problem<Real>(*test_case, settings.cells), find_scheme(settings.scheme),
      SimulationSettings{settings.cells, settings.options, settings.cfl, workload.threads});
  simulation->advance_to(end_time<Time>(*test_case, workload.start));
  const Index points = settings.cells[0] * settings.cells[1];
  const int steps = points > 5000 || exceeds_double(settings.precision) ? 1 : kStepsPerIteration;
  const Time length = end_time<Time>(*test_case, workload.length.value_or(""));
  const auto restore = [simulation, state = simulation->state(), time = simulation->time()] {
    simulation->state() = state;
    simulation->resume(time, simulation->steps(), simulation->stages());
  };
  // The state is restored seldom enough for the copy not to count.
  std::function<void()> iterate = [=, first = simulation->steps()] {
    if ((simulation->steps() - first) % kStepsPerIteration == 0) restore();
    for (int k = 0; k < steps; ++k) simulation->step(simulation->time() + length);
  };
  if (workload.length) {
    iterate = [=] {
      restore();
      simulation->advance_to(simulation->time() + length);
    };
  }
  const std::int64_t before = simulation->stages();
  iterate();
  return {iterate, to_double(points * (simulation->stages() - before))};
}

// Threads that keep other cores busy.
class Crowd {
 public:
  explicit Crowd(int size) {
    for (int k = 0; k < size; ++k) {
      threads_.emplace_back([this] {
        while (!is_over_) {
        }
      });
    }
  }
  Crowd(const Crowd&) = delete;
  Crowd& operator=(const Crowd&) = delete;
  ~Crowd() {
    is_over_ = true;
    for (std::thread& thread : threads_) thread.join();
  }

 private:
  std::atomic<bool> is_over_ = false;
  std::vector<std::thread> threads_;
};

}  // namespace

TimedLoop make_timed_loop(const Workload& workload) {
  return with_precision(workload.settings.precision,
                        [&]<class Real>(const Real&) { return make_in<Real>(workload); });
}

double time_loop(const TimedLoop& loop, double seconds) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point start = Clock::now();
  double elapsed = 0;
  int iterations = 0;
  do {
    loop.iterate();
    ++iterations;
    elapsed = std::chrono::duration<double>(Clock::now() - start).count();
  } while (elapsed < seconds);
  return 1e9 * elapsed / (iterations * loop.cell_stages);
}

std::vector<double> least_costs(const std::vector<TimedLoop>& loops, const Rounds& rounds) {
  std::vector<double> costs(loops.size(), std::numeric_limits<double>::infinity());
  for (int round = 0; round < rounds.count; ++round) {
    for (std::size_t k = 0; k < loops.size(); ++k) {
      if (rounds.warms_up) loops[k].iterate();
      costs[k] = std::min(costs[k], time_loop(loops[k], rounds.seconds));
    }
  }
  return costs;
}

std::vector<double> crowded_costs(const std::vector<TimedLoop>& loops, const Rounds& rounds) {
  const Crowd crowd(loops.empty() ? 0 : usable_cores() - 1);
  std::vector<double> costs(loops.size());
  for (int round = 0; round < rounds.count; ++round) {
    for (std::size_t k = 0; k < loops.size(); ++k)
      costs[k] += time_loop(loops[k], rounds.seconds) / rounds.count;
  }
  return costs;
}

bool can_be_timed(const std::string& scheme) {
  const Claims& claims = claims_of(scheme);
  return fits(claims, Equations::shallow_water, 1) && has_precision(claims, Precision::double_);
}

}  // namespace weir::detail
