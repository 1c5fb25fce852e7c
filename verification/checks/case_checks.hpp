// Every claim and invariant that applies to one case, whoever wrote it.
#pragma once

#include "verification/checks/check.hpp"

namespace weir::detail {

/// Whether the scheme's claims cover the case. Dry land needs a positive scheme. So do water under
/// a tenth of the deepest and a step that rises above the surface beside it, unless they belong to
/// a steady state that the scheme claims.
bool is_covered(const RunSpec& spec);

/// First that of balance or of survival. If that fails, the others say nothing new.
std::vector<CheckKind> checks_for(const RunSpec& spec);

/// One of those, or one that a probe was made for. Flows are compared and summed with a pulse on
/// them if they are steady.
Plan<Check> plan_case_check(Scheduler& scheduler, const RunSpec& spec, CheckKind kind);

/// Why the solver cannot get this kind of check on the case, if it can take that; empty if it can.
std::string obstacle_to(CheckKind kind, const RunSpec& spec);

}  // namespace weir::detail
