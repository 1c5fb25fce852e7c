// Results as a table that `weir reproduce` takes.
#pragma once

#include "support/files/files.hpp"
#include "verification/studies/balance.hpp"
#include "verification/studies/convergence.hpp"

namespace weir::detail {

// `path` is where the text will stand, and other files are named from there. Both throw Breakdown
// for results that could not be measured again. The studies need an exact solution or a reference.
std::string pinned_table(const std::vector<Convergence>& studies, const Path& path);
std::string pinned_table(const std::vector<BalanceRow>& rows, const Path& path);

}  // namespace weir::detail
