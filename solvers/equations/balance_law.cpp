#include "solvers/equations/balance_law.hpp"

#include <algorithm>

#include "weir/error.hpp"

namespace weir::detail {

// Each is defined in the source file of its equations.
BalanceLaw shallow_water_law();
BalanceLaw euler_law();

const std::vector<BalanceLaw>& balance_laws() {
  static const std::vector<BalanceLaw> all{shallow_water_law(), euler_law()};
  return all;
}

const BalanceLaw& law_of(Equations equations) {
  const auto found = std::ranges::find(balance_laws(), equations, &BalanceLaw::id);
  if (found == balance_laws().end()) throw InputError("weir does not know these equations");
  return *found;
}

const Quantity& BalanceLaw::quantity(const std::string& wanted) const {
  if (wanted == "bottom") return bottom;
  Names names{"bottom"};
  for (const auto* list : {&conserved, &derived}) {
    for (const Quantity& one : *list) {
      if (one.name == wanted) return one;
      names.push_back(one.name);
    }
  }
  throw InputError(unknown_name("quantity", wanted, names));
}

Names variable_names(Equations equations, int dimensions) {
  Names names;
  for (const Quantity& variable : law_of(equations).conserved) {
    if (variable.dimensions <= dimensions) names.push_back(variable.name);
  }
  return names;
}

}  // namespace weir::detail
