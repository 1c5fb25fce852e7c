#include "verification/studies/residual_scaling.hpp"

#include "references/exact/make_problem.hpp"
#include "references/solution/solution.hpp"
#include "solvers/driver/residual.hpp"
#include "solvers/numbers/real.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/studies/balance.hpp"
#include "weir/scheme.hpp"

namespace weir::detail {

double ResidualScaling::slope() const {
  if (residuals.size() < 2) return std::nan("");
  const std::size_t first = residuals.size() > 2 ? 1 : 0;
  return observed_order(residuals[first], residuals.back(), epsilons[first] / epsilons.back());
}

Plan<ResidualScaling> plan_residual_scaling(Scheduler& scheduler, const RunSpec& spec) {
  const ResidualScaling start{spec.settings.scheme, spec.test_case->name, !exemption_of(spec)};
  return scheduler.request_task(0.1, [start, test_case = spec.test_case,
                                      settings = spelt_out(spec.settings)] {
    ResidualScaling scaling = start;
    const SchemeEntry& scheme = find_scheme(settings.scheme);
    const Solution grid =
        empty_solution(*test_case, settings.cells, scheme.claims().sampling != Sampling::point);
    const auto add = [&]<class Real>(const Real&) {
      if (!scheme.can_make<Real>()) return;
      const Residual residual = relative_residual(make_problem<Real>(*test_case, settings.cells),
                                                  scheme, settings.options, settings.cells[0]);
      scaling.epsilons.push_back(to_double(epsilon<Real>()));
      scaling.residuals.push_back(residual.size);
      const double epsilons = residual.size / scaling.epsilons.back();
      if (scaling.worst && !is_worse(epsilons, scaling.largest)) return;
      scaling.largest = epsilons;
      scaling.worst = locate(grid, residual.cell, test_case->variables()[residual.component]);
      scaling.error = error_field("the rate of " + scaling.worst->variable, grid,
                                  {residual.rates.begin(), residual.rates.end()});
    };
    try {
      add(0.0F);
      add(0.0);
      add(DoubleDouble(0));
      add(Quad(0));
      add(Wide(0));
    } catch (const Breakdown& breakdown) {
      scaling.largest = std::nan("");
      scaling.failure = breakdown.what();
    }
    return scaling;
  });
}

}  // namespace weir::detail
