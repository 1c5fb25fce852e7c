#include "references/solution/run_settings.hpp"

#include <fmt/format.h>

#include "solvers/driver/registry.hpp"
#include "weir/error.hpp"

namespace weir::detail {

RunSettings spelt_out(RunSettings settings) {
  const Claims& claims = claims_of(settings.scheme);
  settings.options = resolve_options(claims, settings.options);
  if (settings.cfl.empty()) settings.cfl = claims.cfl;
  if (!is_positive_decimal(settings.cfl)) {
    throw InputError(fmt::format("the CFL number must be positive, not '{}'", settings.cfl));
  }
  return settings;
}

std::string describe(const Options& options) {
  Names parts;
  for (const auto& [name, value] : options) parts.push_back(fmt::format("{}={}", name, value));
  return join(parts, " ");
}

}  // namespace weir::detail
