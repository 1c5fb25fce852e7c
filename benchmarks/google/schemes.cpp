// Google Benchmarks of whole time steps, and of the ratios that have targets.
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include "benchmarks/timing/ratios.hpp"
#include "benchmarks/timing/targets.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/checks/case_checks.hpp"
#include "verification/run/obstacles.hpp"

namespace weir::detail {
namespace {

void take_steps(benchmark::State& state, const Workload& workload) {
  const TimedLoop loop = make_timed_loop(workload);
  while (state.KeepRunning()) loop.iterate();
  using Counter = benchmark::Counter;
  state.counters["per_cell_stage"] =
      Counter(loop.cell_stages, Counter::kIsIterationInvariantRate | Counter::kInvert);
}

void take_ratio(benchmark::State& state, const RatioTarget& goal) {
  while (state.KeepRunning()) {
    const Ratio ratio = Timings(Care::thorough, {goal}).ratios()[0];
    state.counters = {{"ratio", ratio.value()},
                      {goal.at_least ? "at_least" : "at_most", goal.target},
                      {"numerator_ns", ratio.numerator},
                      {"denominator_ns", ratio.denominator}};
  }
}

void add_steps(const std::string& case_name, const RunSettings& settings) {
  const std::string name =
      fmt::format("step/{}/{}/{}/{}{}", settings.scheme, case_name, name_of(settings.precision),
                  name_of(settings.cells), settings.options.empty() ? "" : "/scalar");
  benchmark::RegisterBenchmark(name.c_str(), take_steps, Workload{case_name, settings});
}

// With and without formulas, friction and dry land, for water and gas, in 1D and 2D.
const Names kCases{"smooth-periodic",
                   "bump-subcritical",
                   "manufactured-periodic",
                   "manufactured-channel",
                   "macdonald-subcritical",
                   "manufactured-friction",
                   "thacker-1d",
                   "carrier-greenspan",
                   "euler-supersonic",
                   "probe-gas-subsonic",
                   "manufactured-euler",
                   "smooth-periodic-2d",
                   "manufactured-2d",
                   "vortex",
                   "thacker-2d-radial"};

std::vector<GridSize> grids_of(int dimensions, Precision precision) {
  if (exceeds_double(precision)) return {dimensions == 1 ? GridSize{200, 1} : GridSize{25, 25}};
  if (dimensions == 2) return {{25, 25}, {100, 100}, {400, 400}};
  return {{50, 1}, {200, 1}, {1600, 1}, {6400, 1}};
}

void add_case(const std::string& case_name, const std::string& scheme) {
  const CasePtr test_case = load_case(case_name);
  const RunSpec spec{test_case, {scheme, test_case->cells}};
  if (!fits(claims_of(scheme), test_case->equations, test_case->dimensions) ||
      !obstacle_to(spec).empty() || !is_covered(spec))
    return;
  for (const Precision precision : kPrecisions) {
    for (const GridSize& cells : grids_of(test_case->dimensions, precision))
      add_steps(case_name, {scheme, cells, precision});
  }
}

bool register_all() {
  for (const std::string& scheme : scheme_names()) {
    for (const std::string& case_name : kCases) add_case(case_name, scheme);
    add_steps("smooth-periodic",
              {.scheme = scheme, .cells = {1600, 1}, .options = {{"simd", "off"}}});
  }
  for (const RatioTarget& goal : ratio_targets()) {
    benchmark::RegisterBenchmark(("ratio/" + goal.name).c_str(), take_ratio, goal)
        ->Iterations(1)
        ->Unit(benchmark::kMillisecond);
  }
  return true;
}

const bool kRegistered = register_all();

}  // namespace
}  // namespace weir::detail
