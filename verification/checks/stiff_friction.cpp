#include "verification/checks/stiff_friction.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/exact/make_problem.hpp"
#include "references/solution/solution.hpp"
#include "solvers/equations/friction_law.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/outside/registration.hpp"
#include "verification/run/program_run.hpp"

namespace weir::detail {

Plan<Check> plan_friction(Scheduler& scheduler, const RunSpec& spec) {
  // Otherwise weir would shorten the steps until an explicit friction is stable.
  RunSpec usual = spec;
  if (!is_whole_program(spec.settings.scheme))
    usual.settings.options["dt"] = fmt::format("{:.3g}", likely_time_step(spec));
  return plan_check(
      scheduler, {usual}, CheckKind::friction, [spec](const Check& check, const Results& results) {
        const Solution& end = *results[0]->solution;
        const Index middle = end.size() / 2;
        const Location place = locate(end, middle, "hu");
        const double q = to_double(end.variables[1][middle]);
        const auto problem = make_problem<double>(*spec.test_case, end.cells());
        const Place<double> at{place.position[0]};
        const State<double> start = problem->initial(at);
        const double slope = problem->slope[0](at);
        if (slope == 0)
          return judged(check, std::max({-q / start[1], q / start[1] - 1, 0.0}),
                        kRoundOffEpsilons * epsilon_of(end.precision), place);
        const FrictionLaw law = problem->friction_law;
        const double held =
            -problem->constant * start[0] * slope *
            mobility(law, roughness(law, problem->friction(at), problem->constant), start[0]);
        return judged(check, abs(q / (law == FrictionLaw::linear ? held : sqrt(held)) - 1),
                      kNormalFlowError, place);
      });
}

}  // namespace weir::detail
