#include "references/forcing/printed_forcing.hpp"

#include "references/forcing/listing.hpp"
#include "weir/error.hpp"

namespace weir::detail {

std::string printed_forcing(const Case& test_case, Language language) {
  using enum Variable;
  if (!test_case.exact_is_manufactured)
    throw InputError(test_case.name + " has no forcing: its [exact] needs 'manufactured = true'");
  const BalanceLaw& law = test_case.law();
  const Formula zero = parse_formula("0", {}, test_case.name);
  const Formula& bottom = test_case.bottom ? test_case.bottom : zero;
  Scope scope{{law.keys.symbol, test_case.constant}, {"k", test_case.friction}};
  for (std::size_t c = 0; c < law.keys.inputs.size(); ++c) {
    const Formula& input = (*test_case.exact)[c];
    scope[law.keys.inputs[c].key] =
        substituted(input ? input : zero,
                    {variable_formula(x), variable_formula(y), variable_formula(t), bottom});
  }
  const auto formula = [&](const std::string& text) {
    return parse_formula(text, scope, test_case.name + ": exact");
  };

  Listing listing(language);
  const Names place = test_case.dimensions == 2 ? Names{"x", "y"} : Names{"x"};
  Routine forcing{"forcing", "Add this to the time derivative of each variable.", place};
  forcing.parameters.emplace_back("t");
  Routine exact{"exact", "The solution.", forcing.parameters, test_case.variables()};
  for (std::size_t c = 0; c < exact.results.size(); ++c) {
    const Formula conserved = formula(law.formulas.conserved[c]);
    std::string sum = listing.derivative(conserved, t);
    for (int axis = 0; axis < test_case.dimensions; ++axis) {
      const auto along = static_cast<Variable>(axis);
      const std::string flux = listing.derivative(formula(law.formulas.flux[axis][c]), along);
      const std::string slope = listing.derivative(bottom, along);
      const std::string source = listing.apply(
          Op::multiply, {listing.value(formula(law.formulas.source[axis][c])), slope});
      sum = listing.apply(Op::subtract, {listing.apply(Op::add, {sum, flux}), source});
    }
    if (c > 0 && test_case.friction) {
      const std::array decays{"g*k^2*sqrt(hu^2 + hv^2)/h^(7/3)", "k*sqrt(hu^2 + hv^2)/(8*h^2)",
                              "g*sqrt(hu^2 + hv^2)/(k*h)^2", "k"};
      const Formula loss =
          formula(exact.results[c] + "*" + decays[static_cast<int>(test_case.friction_law)]);
      sum = listing.apply(Op::add, {sum, listing.value(loss)});
    }
    forcing.results.push_back("f_" + exact.results[c]);
    forcing.values.push_back(sum);
    exact.values.push_back(listing.value(conserved));
  }
  std::vector<Routine> routines{forcing,
                                exact,
                                {"bottom",
                                 "The " + law.keys.bottom + ".",
                                 place,
                                 {law.bottom.name},
                                 {},
                                 {listing.value(bottom)}}};
  for (Routine& routine : routines) routine.steps = listing.steps_for(routine.values);
  return source_in(language, routines);
}

}  // namespace weir::detail
