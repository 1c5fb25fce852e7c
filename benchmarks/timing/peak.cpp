#include "benchmarks/timing/peak.hpp"

#include "benchmarks/timing/ratios.hpp"
#include "references/exact/make_problem.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/driver/simulation.hpp"
#include "solvers/numbers/bare_arithmetic.hpp"

namespace weir::detail {
namespace {

constexpr Rounds kPeakRounds{.count = 15, .seconds = 0.003, .warms_up = true};

// An iteration evaluates the rate of one state, with the option `simd` as given.
TimedLoop rate_loop(const std::shared_ptr<Simulation<double>>& simulation, const SchemeEntry& entry,
                    const std::string& simd) {
  Options options = resolve_options(entry.claims(), {});
  options["simd"] = simd;
  const std::shared_ptr<Scheme<double>> scheme = entry.make(simulation->mesh(), options);
  const auto rate = std::make_shared<Field<double>>(simulation->evaluate_rate());
  const Stage<double> stage{.cfl = from_decimal<double>(entry.claims().cfl), .longest_step = 1};
  return {[=] { scheme->rate(stage, simulation->state(), *rate); },
          to_double(simulation->mesh().cells(0))};
}

OperationCounts count_operations(const TimedLoop& counted) {
  counted.iterate();
  const OperationCounts all = CountedLane::take_counts();
  const double cells = counted.cell_stages;
  return {all.sums / cells, all.products / cells, all.comparisons / cells, all.divisions / cells,
          all.square_roots / cells};
}

}  // namespace

PeakStudy measure_against_peak(const Names& schemes) {
  PeakStudy study;
  std::vector<TimedLoop> loops;
  for (const std::string& scheme : schemes) {
    const Workload workload = smooth_workload(scheme);
    const CasePtr test_case = load_case(workload.case_name);
    const GridSize& cells = workload.settings.cells;
    const SchemeEntry& entry = find_scheme(scheme);
    const auto simulation = std::make_shared<Simulation<double>>(
        make_problem<double>(*test_case, cells), entry, SimulationSettings{cells});
    simulation->advance_to(end_time<double>(*test_case, workload.start));
    study.kernels.push_back(
        {scheme, count_operations(rate_loop(simulation, entry, kCountedLanes))});
    loops.push_back(rate_loop(simulation, entry, "on"));
  }
  for (const auto bare : {add_and_multiply, divide, take_square_roots})
    loops.push_back({bare, to_double(bare())});
  const std::vector<double> costs = least_costs(loops, kPeakRounds);
  for (std::size_t k = 0; k < schemes.size(); ++k) study.kernels[k].cost = costs[k];
  study.peak = {costs.end()[-3], costs.end()[-2], costs.end()[-1]};
  return study;
}

}  // namespace weir::detail
