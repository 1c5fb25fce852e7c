// Google Benchmarks of whole time steps, and of the ratios that have targets.
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include "benchmarks/timing/ratios.hpp"
#include "benchmarks/timing/targets.hpp"
#include "solvers/driver/registry.hpp"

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

bool register_all() {
  for (const std::string& scheme : scheme_names()) {
    for (const Precision precision : kPrecisions) {
      for (const Index cells : {100, 400, 1600, 6400})
        add_steps("smooth-periodic", {scheme, {cells, 1}, precision});
    }
    add_steps("smooth-periodic",
              {.scheme = scheme, .cells = {1600, 1}, .options = {{"simd", "off"}}});
    for (const Precision precision : kPrecisions) {
      if (fits(claims_of(scheme), Equations::euler_gravity, 1))
        add_steps("euler-supersonic", {scheme, {400, 1}, precision});
      if (claims_of(scheme).dimensions < 2) continue;
      for (const Index cells :
           exceeds_double(precision) ? std::vector<Index>{25} : std::vector<Index>{25, 100, 400}) {
        add_steps("smooth-periodic-2d", {scheme, {cells, cells}, precision});
      }
    }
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
