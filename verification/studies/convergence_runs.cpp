// Plans the runs of a convergence study.
#include <fmt/core.h>

#include <algorithm>

#include "references/exact/make_problem.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/driver/runge_kutta.hpp"
#include "solvers/numbers/real.hpp"
#include "verification/measure/norms.hpp"
#include "verification/studies/convergence.hpp"

namespace weir::detail {
namespace {

struct PlannedRung {
  Recipe recipe;
  Run run;
  Run half_step{};  ///< the same with half the time step, where that may matter
};

std::string scaled(const std::string& decimal, double factor) {
  return factor == 1 ? decimal : fmt::format("{:.3g}", from_decimal<double>(decimal) * factor);
}

PlannedRung plan_rung(Runner& runner, RunSpec spec, const Cells& cells, const Cells& coarsest) {
  const bool step_is_given = !spec.recipe.cfl.empty() || spec.recipe.options.contains("dt");
  Recipe& recipe = spec.recipe = spelt_out(spec.recipe);
  recipe.cells = cells;
  if (!step_is_given) recipe.cfl = cfl_for_order(spec, coarsest);
  PlannedRung rung{recipe, runner.request(spec)};
  if (step_is_given) {
    std::string& step = recipe.options.at("dt") == "cfl" ? recipe.cfl : recipe.options.at("dt");
    step = scaled(step, 0.5);
    rung.half_step = runner.request(spec);
  }
  return rung;
}

Rung finish_rung(const PlannedRung& planned) {
  const RunResult& result = planned.run();
  const Recipe& recipe = planned.recipe;
  Rung rung{recipe.cells, recipe.options.at("dt") == "cfl" ? recipe.cfl : "", result.solution,
            result.failure, epsilon_of(recipe.precision)};
  if (planned.half_step && result.solution && planned.half_step().solution) {
    rung.time_step_error = differences(*result.solution, *planned.half_step().solution);
  }
  return rung;
}

}  // namespace

std::string cfl_for_order(const RunSpec& spec, const Cells& coarsest) {
  const Recipe recipe = spelt_out(spec.recipe);
  const double in_space = claims_of(recipe.scheme).order;
  const double in_time = find_stepper(recipe.options.at("stepper")).order;
  // Boundary values that change in time are more accurate than the stages beside them, which
  // leaves an error of the cell width cubed, whatever the stepper's order.
  const double at_fixed_cfl = spec.source->has_moving_boundary() ? std::min(in_time, 3.0) : in_time;
  if (at_fixed_cfl >= in_space || recipe.cells[0] <= coarsest[0]) return recipe.cfl;
  const double coarseness = to_double(coarsest[0]) / to_double(recipe.cells[0]);
  return scaled(recipe.cfl, pow(coarseness, (in_space - at_fixed_cfl) / in_time));
}

Plan<Convergence> plan_convergence(Runner& runner, ConvergenceSpec spec) {
  const Case& source = *spec.run.source;
  std::vector<Cells>& grids = spec.grids;
  if (grids.empty()) grids = source.grids;
  std::ranges::sort(grids);
  for (std::size_t k = 1; k < grids.size(); ++k) {
    if (grids[k][0] == grids[k - 1][0] || grids[k][1] < grids[k - 1][1]) {
      throw InputError(
          fmt::format("{} cells do not refine {}", name_of(grids[k]), name_of(grids[k - 1])));
    }
  }
  key_of(spec.run);  // refuses a scheme that does not fit, before a reference is looked for
  const std::optional<Truth> truth =
      grids.empty() ? std::nullopt
                    : find_truth(spec.run.source, spec.run.time, grids.back(), spec.reference);
  if (grids.size() < (truth ? 2U : 3U)) {
    throw InputError(truth
                         ? "an order needs at least 2 grids"
                         : "with no exact solution or reference, an order needs at least 3 grids");
  }
  std::vector<PlannedRung> planned;
  for (const Cells& cells : grids) planned.push_back(plan_rung(runner, spec.run, cells, grids[0]));

  const Recipe& recipe = spec.run.recipe;
  Convergence study{source.name, recipe.scheme, recipe.precision,
                    end_time<double>(source, spec.run.time),
                    variable_names(source.equations, source.dimensions)};
  study.claimed_order = claimed_order(claims_of(recipe.scheme), recipe.options);
  return [=] {
    std::vector<Rung> rungs(planned.size());
    std::ranges::transform(planned, rungs.begin(), finish_rung);
    Convergence result = study;
    judge_convergence(rungs, truth, result);
    return result;
  };
}

}  // namespace weir::detail
