#include "benchmarks/timing/timed_loop.hpp"

#include <algorithm>
#include <chrono>
#include <limits>

#include "references/exact/make_problem.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/driver/simulation.hpp"
#include "solvers/numbers/real.hpp"

namespace weir::detail {
namespace {

constexpr int kStepsPerIteration = 8;

template <class Real>
TimedLoop make_in(const Workload& workload) {
  using Time = typename Simulation<Real>::Time;
  const RunSettings& settings = workload.settings;
  const CasePtr test_case = load_case(workload.case_name);
  const auto simulation = std::make_shared<Simulation<Real>>(
      make_problem<Real>(*test_case, settings.cells), find_scheme(settings.scheme),
      SimulationSettings{settings.cells, settings.options, settings.cfl, workload.threads});
  simulation->advance_to(end_time<Time>(*test_case, workload.start));
  const Index points = settings.cells[0] * settings.cells[1];
  const int steps =
      points > 20000 || settings.precision == Precision::quad ? 1 : kStepsPerIteration;
  // The state is restored seldom enough for the copy not to count.
  const auto iterate = [=, start = simulation->state(), length = end_time<Time>(*test_case),
                        first = simulation->steps()] {
    if ((simulation->steps() - first) % kStepsPerIteration == 0) simulation->state() = start;
    for (int k = 0; k < steps; ++k) simulation->step(simulation->time() + length);
  };
  const std::int64_t before = simulation->stages();
  iterate();
  return {iterate, to_double(points * (simulation->stages() - before))};
}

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

bool can_be_timed(const std::string& scheme) {
  const Claims& claims = claims_of(scheme);
  return fits(claims, Equations::shallow_water, 1) && has_precision(claims, Precision::double_);
}

}  // namespace weir::detail
