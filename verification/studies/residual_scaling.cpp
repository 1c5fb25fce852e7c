#include "verification/studies/residual_scaling.hpp"

#include "references/exact/make_problem.hpp"
#include "solvers/driver/residual.hpp"
#include "solvers/numbers/real.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/studies/balance.hpp"
#include "weir/scheme.hpp"

namespace weir::detail {

double ResidualScaling::slope() const {
  return observed_order(residuals[1], residuals[3], epsilons[1] / epsilons[3]);
}

Check ResidualScaling::check() const {
  double worst = 0;
  for (std::size_t k = 0; k < residuals.size() && !std::isnan(worst); ++k) {
    if (!(residuals[k] / epsilons[k] <= worst)) worst = residuals[k] / epsilons[k];
  }
  return bounded({scheme, case_name, "precision"}, "the largest residual in units of ε", worst,
                 kRoundOffEpsilons);
}

Plan<ResidualScaling> plan_residual_scaling(Scheduler& scheduler, const RunSpec& spec) {
  const ResidualScaling start{spec.settings.scheme, spec.test_case->name,
                              exemption_of(spec).empty()};
  return scheduler.request_task(
      0.1, [start, test_case = spec.test_case, settings = spelt_out(spec.settings)] {
        ResidualScaling scaling = start;
        std::size_t k = 0;
        const auto add = [&]<class Real>(const Real&) {
          scaling.epsilons[k] = to_double(epsilon<Real>());
          scaling.residuals[k++] =
              relative_residual(make_problem<Real>(*test_case, settings.cells),
                                find_scheme(settings.scheme), settings.options, settings.cells[0]);
        };
        add(0.0F);
        add(0.0);
        add(Quad(0));
        add(Wide(0));
        return scaling;
      });
}

}  // namespace weir::detail
