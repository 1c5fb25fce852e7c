// Looks for cases on which a scheme breaks its claims.
#pragma once

#include "verification/search/trial.hpp"

namespace weir::detail {

/// The failures of one cause, by the smallest case that shows it.
struct Finding {
  Check check;  ///< on that case, with the verdict `fail` or `limit_of_resolution`
  Recipe recipe;
  Options options;  ///< that it needs
  Names cases;      ///< the generated ones that failed so; the first was shrunk

  std::string file{};  ///< once it is written
};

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
/// every fourth is one.
Search search(Scheduler& scheduler, const RunSettings& settings, std::uint32_t seed, int cases,
              bool only_shores = false);

/// The words that show a finding, once its case is in `file`.
Names command_for(const Finding& finding, const std::string& file);

/// A check that passes if one generated case does. None if the claims do not cover it.
Plan<std::optional<Check>> plan_trial(Scheduler& scheduler, const RunSettings& settings,
                                      const Draw& draw);

}  // namespace weir::detail
