// Plans the runs of a convergence study.
#include <fmt/format.h>

#include <algorithm>

#include "references/exact/make_problem.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/numbers/real.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/rounding.hpp"
#include "verification/outside/registration.hpp"
#include "verification/studies/assessment.hpp"

namespace weir::detail {
namespace {

struct PlannedGrid {
  RunSpec spec;
  Run run;
  Run half_step{};  ///< the same with half the time step, where that may matter
};

std::string scaled(const std::string& decimal, double factor) {
  return factor == 1 ? decimal : fmt::format("{:.3g}", from_decimal<double>(decimal) * factor);
}

PlannedGrid plan_grid(Scheduler& scheduler, RunSpec spec, const GridSize& cells,
                      const GridSize& coarsest) {
  const bool step_is_given = !spec.settings.cfl.empty() || spec.settings.options.contains("dt");
  RunSettings& settings = spec.settings = spelt_out(spec.settings);
  settings.cells = cells;
  if (!step_is_given) settings.cfl = cfl_for_order(spec, coarsest);
  PlannedGrid grid_result{spec, scheduler.request(spec)};
  if (step_is_given) {
    std::string& step =
        settings.options.at("dt") == "cfl" ? settings.cfl : settings.options.at("dt");
    step = scaled(step, 0.5);
    grid_result.half_step = scheduler.request(spec);
  }
  return grid_result;
}

GridResult finish_grid(const PlannedGrid& planned) {
  const RunResult& result = planned.run();
  const RunSettings& settings = planned.spec.settings;
  GridResult grid_result{
      settings.cells,
      settings.options.at("dt") == "cfl" && takes_cfl(settings.scheme) ? settings.cfl : "",
      result.solution,
      result.failure,
      epsilon_of(settings.precision) * std::max(lost_in_writing(result), 1.0),
      {},
      result.failed_at};
  if (result.solution && conserves_mass(*planned.spec.test_case)) {
    const SolutionPtr start = initial_state(planned.spec);
    const double initial = to_double(mean_mass(*start));
    const double allowed = round_off_bound(to_double(result.steps)) * grid_result.epsilon *
                           scales_of(*start)[0] * height_allowance(planned.spec, *start);
    if (initial > 0)
      grid_result.mass = {to_double(mean_mass(*result.solution) - mean_mass(*start)) / initial,
                          allowed / initial};
  }
  if (planned.half_step && result.solution && planned.half_step().solution) {
    grid_result.time_step_error = differences(*result.solution, *planned.half_step().solution);
  }
  return grid_result;
}

}  // namespace

std::string cfl_for_order(const RunSpec& spec, const GridSize& coarsest) {
  const RunSettings settings = spelt_out(spec.settings);
  const double in_space = claims_of(settings.scheme).order;
  const double in_time = order_in_time(claims_of(settings.scheme), settings.options);
  // Boundary values that change in time are more accurate than the stages beside them, which
  // leaves an error of the cell width cubed, whatever the stepper's order.
  const double at_fixed_cfl =
      spec.test_case->has_moving_boundary() ? std::min(in_time, 3.0) : in_time;
  const double coarseness = 1 / refinement_of(settings.cells, coarsest);
  if (at_fixed_cfl >= in_space || coarseness >= 1) return settings.cfl;
  return scaled(settings.cfl, pow(coarseness, (in_space - at_fixed_cfl) / in_time));
}

Plan<Convergence> plan_convergence(Scheduler& scheduler, ConvergenceSpec spec) {
  const Case& test_case = *spec.run.test_case;
  std::vector<GridSize>& grids = spec.grids;
  if (grids.empty()) grids = test_case.grids;
  std::ranges::sort(grids);
  for (std::size_t k = 1; k < grids.size(); ++k) {
    if (!refines(grids[k], grids[k - 1])) {
      throw InputError(
          fmt::format("{} cells do not refine {}", name_of(grids[k]), name_of(grids[k - 1])));
    }
  }
  key_of(spec.run);  // refuses a scheme that does not fit, before a reference is looked for
  const std::optional<ErrorReference> reference =
      grids.empty() || spec.given_reference
          ? spec.given_reference
          : find_error_reference(spec.run.test_case, spec.run.time, grids.back(), spec.reference);
  if (grids.size() < (reference ? 2U : 3U)) {
    throw InputError(reference
                         ? "an order needs at least 2 grids"
                         : "with no exact solution or reference, an order needs at least 3 grids");
  }
  std::vector<PlannedGrid> planned;
  for (const GridSize& cells : grids)
    planned.push_back(plan_grid(scheduler, spec.run, cells, grids[0]));

  const RunSettings& settings = spec.run.settings;
  Convergence study{test_case.name, settings.scheme, settings.precision,
                    end_time<double>(test_case, spec.run.time), test_case.variables()};
  study.claimed_order = claimed_order(claims_of(settings.scheme), settings.options);
  study.asked = spec.run;
  if (reference) study.reference = reference->settings();
  return [=, &scheduler] {
    Trial trial{
        spec.run.test_case, spec.run.time, reference, std::vector<GridResult>(planned.size()), {},
        spec.seeks_excuse};
    std::ranges::transform(planned, trial.grids.begin(), finish_grid);
    trial.repeat = [&](const CasePtr& other) {
      ConvergenceSpec again = spec;
      again.run.test_case = other;
      again.seeks_excuse = false;
      return plan_convergence(scheduler, again)();
    };
    Convergence result = study;
    assess(scheduler, trial, result);
    for (std::size_t k = 0; k < planned.size(); ++k)
      result.rows.at(k).seconds = planned[k].run().seconds;
    if (result.verdict == Verdict::fail)
      std::tie(result.finest, result.finest_solution) =
          std::pair(planned.back().spec, trial.grids.back().solution);
    return result;
  };
}

}  // namespace weir::detail
