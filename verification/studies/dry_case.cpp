#include "verification/studies/dry_case.hpp"

#include <algorithm>

#include "verification/measure/flow_features.hpp"
#include "weir/error.hpp"

namespace weir::detail {

void require_water(const RunSpec& spec) {
  const Case& test_case = *spec.test_case;
  const auto lets_water_in = [](const auto& sides) {
    return std::ranges::any_of(sides, [](const BoundaryFormulas& side) {
      return side.type == BoundaryType::fixed || is_inlet(side.type);
    });
  };
  if (test_case.exact_is_manufactured || input_ranges(*initial_state(spec))[0][1] > 0) return;
  if (test_case.is_equilibrium() || std::ranges::none_of(test_case.boundaries, lets_water_in))
    throw InputError(test_case.name + " is all dry, so there is nothing to judge");
}

}  // namespace weir::detail
