#include "verification/studies/residual_scaling.hpp"

#include "references/exact/make_problem.hpp"
#include "solvers/driver/residual.hpp"
#include "solvers/numbers/real.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/studies/balance.hpp"
#include "weir/scheme.hpp"

namespace weir::detail {

double PrecisionProof::slope() const {
  return observed_order(residuals[1], residuals[3], epsilons[1] / epsilons[3]);
}

Check PrecisionProof::check() const {
  double worst = 0;
  for (std::size_t k = 0; k < residuals.size() && !std::isnan(worst); ++k) {
    if (!(residuals[k] / epsilons[k] <= worst)) worst = residuals[k] / epsilons[k];
  }
  return bounded({scheme, case_name, "precision"}, "the largest residual in units of ε", worst,
                 kRoundOffEpsilons);
}

Plan<PrecisionProof> plan_precision_proof(Runner& runner, const RunSpec& spec) {
  const PrecisionProof start{spec.recipe.scheme, spec.source->name, exemption_of(spec).empty()};
  return runner.request_task(0.1, [start, source = spec.source, recipe = spelt_out(spec.recipe)] {
    PrecisionProof proof = start;
    std::size_t k = 0;
    const auto add = [&]<class Real>(const Real&) {
      proof.epsilons[k] = to_double(epsilon<Real>());
      proof.residuals[k++] =
          relative_residual(realise<Real>(*source, recipe.cells), find_scheme(recipe.scheme),
                            recipe.options, recipe.cells[0]);
    };
    add(0.0F);
    add(0.0);
    add(Quad(0));
    add(Wide(0));
    return proof;
  });
}

}  // namespace weir::detail
