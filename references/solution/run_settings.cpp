#include "references/solution/run_settings.hpp"

#include <fmt/core.h>

#include "solvers/driver/registry.hpp"
#include "weir/error.hpp"

namespace weir::detail {

Recipe spelt_out(Recipe recipe) {
  const Claims& claims = claims_of(recipe.scheme);
  recipe.options = resolve_options(claims, recipe.options);
  if (recipe.cfl.empty()) recipe.cfl = claims.cfl;
  if (!is_positive_decimal(recipe.cfl)) {
    throw InputError(fmt::format("the CFL number must be positive, not '{}'", recipe.cfl));
  }
  return recipe;
}

std::string describe(const Options& options) {
  Names parts;
  for (const auto& [name, value] : options) parts.push_back(fmt::format("{}={}", name, value));
  return join(parts, " ");
}

}  // namespace weir::detail
