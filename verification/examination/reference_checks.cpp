#include "verification/examination/reference_checks.hpp"

#include <fmt/format.h>

#include "references/exact/make_problem.hpp"
#include "references/solution/fourier.hpp"
#include "references/solution/reference_file.hpp"
#include "references/solution/resample.hpp"
#include "verification/measure/exact_misfit.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/run/checkpoint.hpp"

namespace weir::detail {
namespace {

// It is kept like a finished run.
Solution fourier_solution(const Case& test_case, Index points, Solution grid,
                          const CheckpointOptions& store) {
  constexpr double kRoughSeconds = 10;
  if (store.folder.empty()) return solve_by_fourier(test_case, points, grid);
  Checkpoint checkpoint(store, fmt::format("{} Fourier {} on {}", test_case.fingerprint, points,
                                           name_of(grid.cells())));
  const auto blocks = [&] {
    Checkpoint::Blocks all;
    for (Values& values : grid.variables)
      all.push_back(Checkpoint::block(values.data(), values.size()));
    return all;
  };
  if (checkpoint.load(blocks()) != Checkpoint::Found::whole)
    grid = solve_by_fourier(test_case, points, grid);
  checkpoint.finish(blocks(), kRoughSeconds);
  return grid;
}

std::vector<Check> check_references(const Case& test_case, Index points,
                                    const std::vector<Reference>& references,
                                    const CheckpointOptions& store) {
  Solution grid = references[0].solution;
  grid.axes = empty_solution(test_case, grid.cells(), false).axes;
  grid.averages = false;
  const Solution spectral = fourier_solution(test_case, points, grid, store);
  // Its own error is at most its change from half the points. In two dimensions that change is
  // far too large to be of use, so nothing is allowed for it.
  const double own_error =
      test_case.dimensions == 2
          ? 0
          : differences(spectral, fourier_solution(test_case, points / 2, grid, store))[0].l1;
  std::vector<Check> checks;
  for (const Reference& reference : references) {
    const Norms gap = differences(reference.solution, resample(spectral, reference.solution))[0];
    const Check check{.scheme = "reference",
                      .case_name = test_case.name,
                      .kind = CheckKind::fourier,
                      .variant = reference.settings.scheme,
                      .evidence = reference.settings};
    checks.push_back(judged(check, gap.l1, kEstimateFactor * reference.errors[0].l1 + own_error,
                            locate(reference.solution, gap.worst, spectral.names()[0])));
  }
  return checks;
}

}  // namespace

Check check_exact(const Case& test_case) {
  const ExactMisfit misfit = exact_misfit(test_case, end_time<double>(test_case));
  return judged({.scheme = "exact",
                 .case_name = test_case.name,
                 .kind = CheckKind::equations,
                 .evidence = misfit.jumps},
                misfit.size, kExactMisfit, misfit.worst);
}

std::vector<Plan<std::vector<Check>>> plan_reference_checks(Scheduler& scheduler, bool full,
                                                            Selection& selection) {
  std::vector<Plan<std::vector<Check>>> plans;
  for (const Names& names : {case_names(), Names{"probe-collision", "probe-parting",
                                                 "probe-gas-vacuum", "probe-wave-friction-2d"}}) {
    for (const std::string& name : names) {
      const CasePtr test_case = load_case(name);
      if (!test_case->has_exact() || !selection.takes(CheckKind::equations, name)) continue;
      plans.push_back(scheduler.request_task(
          0.1, [test_case] { return std::vector{check_exact(*test_case)}; }));
    }
  }
  const auto add_references = [&](const char* name, Index points, double work) {
    const CasePtr test_case = load_case(name);
    std::vector<Reference> references = built_in_references(*test_case, end_time<Quad>(*test_case));
    if (references.empty()) throw std::logic_error("a built-in reference is missing");
    std::erase_if(references, [&](const Reference& reference) {
      return !selection.takes(CheckKind::fourier, name, reference.settings.scheme);
    });
    if (references.empty()) return;
    plans.push_back(scheduler.request_task(work, [=, store = scheduler.store()] {
      return check_references(*test_case, points, references, store);
    }));
  };
  add_references("smooth-periodic", 2048, 10);
  if (full) add_references("smooth-periodic-2d", 256, 30);
  return plans;
}

}  // namespace weir::detail
