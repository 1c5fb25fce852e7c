#include "references/exact/manufactured.hpp"

#include "references/formula/derivative.hpp"

namespace weir::detail {
namespace {

// The share of its discharge that the flow loses in a unit of time, with the coefficient k.
std::string decay_by(FrictionLaw law, int dimensions) {
  const std::string discharge = dimensions == 2 ? "sqrt(hu^2 + hv^2)" : "abs(hu)";
  const std::array<std::string, 4> decays{"g*k^2*" + discharge + "/(h^2*cbrt(h))",
                                          "k/8*" + discharge + "/h^2",
                                          "g/k^2*" + discharge + "/h^2", "k"};
  return decays[static_cast<int>(law)];
}

}  // namespace

Manufactured manufacture(const Case& test_case) {
  using enum Variable;
  const BalanceLaw& law = test_case.law();
  const auto or_zero = [](const Formula& given) { return given ? given : number_formula("0"); };
  const Formula bottom = or_zero(test_case.bottom);
  Scope scope{{law.keys.symbol, test_case.constant}, {"k", test_case.friction}};
  for (std::size_t c = 0; c < law.keys.inputs.size(); ++c) {
    scope[law.keys.inputs[c].key] =
        substituted(or_zero((*test_case.exact)[c]),
                    {variable_formula(x), variable_formula(y), variable_formula(t), bottom});
  }
  const auto formula = [&](const std::string& text) {
    return parse_own_formula(text, scope, test_case.name + ": exact");
  };

  std::array along{Differentiator(x), Differentiator(y)};
  Differentiator in_time(t);
  Manufactured all;
  for (std::size_t c = 0; c < test_case.variables().size(); ++c) {
    const Formula conserved = all.solution.emplace_back(formula(law.formulas.conserved[c]));
    Formula sum = in_time(conserved);
    for (int axis = 0; axis < test_case.dimensions; ++axis) {
      sum = sum + along[axis](formula(law.formulas.flux[axis][c])) -
            formula(law.formulas.source[axis][c]) * along[axis](bottom);
    }
    if (c > 0 && test_case.friction)
      sum = sum + conserved * formula(decay_by(test_case.friction_law, test_case.dimensions));
    all.forcing.push_back(sum);
  }
  return all;
}

}  // namespace weir::detail
