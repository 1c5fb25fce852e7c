// Several schemes that are given one case.
#pragma once

#include "references/solution/run_settings.hpp"
#include "support/text/names.hpp"
#include "verification/studies/convergence.hpp"

namespace weir::detail {

/// The settings of each. An option goes to those that have it, and an empty `precision` stands for
/// each one's own. Throws InputError if none has an option, or if a scheme is named twice.
std::vector<RunSettings> settings_of_rivals(const Names& schemes, const std::string& precision,
                                            const std::string& cfl, const Options& options);

/// It is a pass only if every study is.
Verdict verdict_on(const std::vector<Convergence>& studies);

}  // namespace weir::detail
