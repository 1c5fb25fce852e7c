#include "verification/manuscript/rivals.hpp"

#include <algorithm>

#include "solvers/driver/registry.hpp"
#include "verification/measure/judgement.hpp"
#include "weir/error.hpp"

namespace weir::detail {

std::vector<RunSettings> settings_of_rivals(const Names& schemes, const std::string& precision,
                                            const std::string& cfl, const Options& options) {
  const auto has_option = [](const std::string& scheme, const std::string& option) {
    return resolve_options(claims_of(scheme), {}).contains(option);
  };
  std::vector<RunSettings> all;
  for (const std::string& scheme : schemes) {
    if (std::ranges::count(schemes, scheme) > 1) throw InputError(scheme + " is named twice");
    RunSettings settings{.scheme = scheme,
                         .precision = precision.empty() ? working_precision(claims_of(scheme))
                                                        : precision_named(precision),
                         .cfl = cfl};
    for (const auto& option : options) {
      // One that none has is refused with the scheme's own list of options.
      const bool is_known = std::ranges::any_of(
          schemes, [&](const std::string& other) { return has_option(other, option.first); });
      if (!is_known || has_option(scheme, option.first)) settings.options.insert(option);
    }
    all.push_back(settings);
  }
  return all;
}

Verdict verdict_on(const std::vector<Convergence>& studies) {
  Judgement all;
  for (const Convergence& study : studies) all.add(study.scheme, study.verdict);
  return all.verdict();
}

}  // namespace weir::detail
