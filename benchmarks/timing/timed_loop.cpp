#include "benchmarks/timing/timed_loop.hpp"

#include <algorithm>
#include <chrono>
#include <limits>

#include "references/exact/make_problem.hpp"
#include "solvers/driver/simulation.hpp"
#include "solvers/numbers/real.hpp"

namespace weir::detail {
namespace {

constexpr int kStepsPerLap = 8;

template <class Real>
Treadmill make_in(const Workload& workload) {
  using Time = typename Simulation<Real>::Time;
  const Recipe& recipe = workload.recipe;
  const CasePtr source = load_case(workload.case_name);
  const auto simulation = std::make_shared<Simulation<Real>>(
      realise<Real>(*source, recipe.cells), find_scheme(recipe.scheme),
      Settings{recipe.cells, recipe.options, recipe.cfl, workload.threads});
  simulation->advance_to(end_time<Time>(*source, workload.start));
  const Index points = recipe.cells[0] * recipe.cells[1];
  const int steps = points > 20000 || recipe.precision == Precision::quad ? 1 : kStepsPerLap;
  // The state is restored seldom enough for the copy not to count.
  const auto lap = [=, start = simulation->state(), length = end_time<Time>(*source),
                    first = simulation->steps()] {
    if ((simulation->steps() - first) % kStepsPerLap == 0) simulation->state() = start;
    for (int k = 0; k < steps; ++k) simulation->step(simulation->time() + length);
  };
  const std::int64_t before = simulation->stages();
  lap();
  return {lap, to_double(points * (simulation->stages() - before))};
}

}  // namespace

Treadmill make_treadmill(const Workload& workload) {
  return with_precision(workload.recipe.precision,
                        [&]<class Real>(const Real&) { return make_in<Real>(workload); });
}

double time_laps(const Treadmill& treadmill, double seconds) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point start = Clock::now();
  double elapsed = 0;
  int laps = 0;
  do {
    treadmill.lap();
    ++laps;
    elapsed = std::chrono::duration<double>(Clock::now() - start).count();
  } while (elapsed < seconds);
  return 1e9 * elapsed / (laps * treadmill.cell_stages);
}

std::vector<double> least_costs(const std::vector<Treadmill>& treadmills, const Rounds& rounds) {
  std::vector<double> costs(treadmills.size(), std::numeric_limits<double>::infinity());
  for (int round = 0; round < rounds.count; ++round) {
    for (std::size_t k = 0; k < treadmills.size(); ++k) {
      if (rounds.warms_up) treadmills[k].lap();
      costs[k] = std::min(costs[k], time_laps(treadmills[k], rounds.seconds));
    }
  }
  return costs;
}

}  // namespace weir::detail
