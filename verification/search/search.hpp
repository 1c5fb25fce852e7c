// Looks for cases on which a scheme breaks its claims.
#pragma once

#include "verification/search/finding.hpp"

namespace weir::detail {

struct Search {
  std::string scheme;
  std::uint32_t seed = 0;
  int tried = 0;
  int checks = 0;
  int passed_over = 0;                 ///< generated cases that the scheme's claims do not cover
  std::map<std::string, int> flows{};  ///< how many of each kind were tried
  std::vector<Finding> findings{};

  Verdict verdict() const;
};

/// Tries the first so many cases of the seed that the scheme's claims cover. If it claims shores,
/// every fourth is one. `on_finding` gets each finding as soon as it is shrunk, in their order and
/// on any thread, and may give it its file and command.
Search search(Scheduler& scheduler, const RunSettings& settings, std::uint32_t seed, int cases,
              bool only_shores = false, const std::function<void(Finding&)>& on_finding = {});

/// A check for each generated case, which passes if that case does. One that the claims do not
/// cover makes none.
Plan<std::vector<Check>> plan_trials(Scheduler& scheduler, const RunSettings& settings,
                                     const std::vector<Draw>& draws);

}  // namespace weir::detail
