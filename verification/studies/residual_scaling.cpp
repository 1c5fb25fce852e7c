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
  return observed_order(residuals[1], residuals[3], epsilons[1] / epsilons[3]);
}

Plan<ResidualScaling> plan_residual_scaling(Scheduler& scheduler, const RunSpec& spec) {
  const ResidualScaling start{spec.settings.scheme, spec.test_case->name, !exemption_of(spec)};
  return scheduler.request_task(0.1, [start, test_case = spec.test_case,
                                      settings = spelt_out(spec.settings)] {
    ResidualScaling scaling = start;
    std::size_t k = 0;
    const auto add = [&]<class Real>(const Real&) {
      scaling.epsilons[k] = to_double(epsilon<Real>());
      const SchemeEntry& scheme = find_scheme(settings.scheme);
      const Residual residual = relative_residual(make_problem<Real>(*test_case, settings.cells),
                                                  scheme, settings.options, settings.cells[0]);
      scaling.residuals[k] = residual.size;
      const double epsilons = residual.size / scaling.epsilons[k++];
      if (k > 1 && !is_worse(epsilons, scaling.largest)) return;
      scaling.largest = epsilons;
      scaling.worst = locate(
          empty_solution(*test_case, settings.cells, scheme.claims().sampling != Sampling::point),
          residual.cell, test_case->variables()[residual.component]);
    };
    add(0.0F);
    add(0.0);
    add(Quad(0));
    add(Wide(0));
    return scaling;
  });
}

}  // namespace weir::detail
