#include "references/exact/manufactured.hpp"

#include "references/formula/evaluator.hpp"
#include "solvers/equations/friction_law.hpp"
#include "solvers/numbers/real.hpp"

namespace weir::detail {

template <class Real>
StateFunction<Real> manufacture_forcing(const Case& test_case, const Problem<Real>& problem) {
  const StateFormulas& exact = *test_case.exact;
  return [formulas = std::array{Evaluator<Real>(exact[0]), Evaluator<Real>(exact[1]),
                                Evaluator<Real>(exact[2])},
          bottom = Evaluator<Real>(test_case.bottom), is_2d = test_case.dimensions == 2,
          constant = problem.constant, law = problem.friction_law,
          friction = Evaluator<Real>(test_case.friction),
          is_rough = static_cast<bool>(test_case.friction),
          &physics = problem.physics()](Place<Real> place) {
    const Real zero(0);
    const Real one(1);
    const auto jet = [&](const Evaluator<Real>& f, const Jet<Real>& b, bool in_time) {
      const Dual<Real> along_x = f.differentiate(place, {one, zero, zero, b.x});
      return Jet<Real>{
          along_x.value, in_time ? f.differentiate(place, {zero, zero, one}).slope : zero,
          along_x.slope, is_2d ? f.differentiate(place, {zero, one, zero, b.y}).slope : zero};
    };
    const Jet<Real> b = jet(bottom, {}, false);
    place.b = b.value;
    const std::array state{jet(formulas[0], b, true), jet(formulas[1], b, true),
                           jet(formulas[2], b, true)};
    State<Real> sum = physics.residual(constant, state, b);
    if (!is_rough) return sum;
    const State<Real> loss = drag<Real>(law, roughness(law, friction(place), constant),
                                        {state[0].value, state[1].value, state[2].value});
    for (int c = 1; c < 3; ++c) sum[c] += loss[c];
    return sum;
  };
}

#define WEIR_INSTANTIATE(Real) \
  template StateFunction<Real> manufacture_forcing(const Case&, const Problem<Real>&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
