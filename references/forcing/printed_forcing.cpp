#include "references/forcing/printed_forcing.hpp"

#include "references/exact/manufactured.hpp"
#include "references/forcing/listing.hpp"
#include "weir/error.hpp"

namespace weir::detail {

std::string printed_forcing(const Case& test_case, Language language) {
  if (!test_case.exact_is_manufactured)
    throw InputError(test_case.name + " has no forcing: its [exact] needs 'manufactured = true'");
  const BalanceLaw& law = test_case.law();
  const Manufactured formulas = manufacture(test_case);
  Listing listing(language);
  const Names place = test_case.dimensions == 2 ? Names{"x", "y"} : Names{"x"};
  Routine forcing{"forcing", "Add this to the time derivative of each variable.", place};
  forcing.parameters.emplace_back("t");
  Routine exact{"exact", "The solution.", forcing.parameters, test_case.variables()};
  for (std::size_t c = 0; c < exact.results.size(); ++c) {
    forcing.results.push_back("f_" + exact.results[c]);
    forcing.values.push_back(listing.value(formulas.forcing[c]));
    exact.values.push_back(listing.value(formulas.solution[c]));
  }
  std::vector<Routine> routines{forcing,
                                exact,
                                {"bottom",
                                 "The " + law.keys.bottom + ".",
                                 place,
                                 {law.bottom.name},
                                 {},
                                 {listing.value(test_case.bottom)}}};
  for (Routine& routine : routines) routine.steps = listing.steps_for(routine.values);
  return source_in(language, routines);
}

}  // namespace weir::detail
