// All that is known of a failed check.
#pragma once

#include "reports/document/document.hpp"
#include "verification/checks/check.hpp"

namespace weir::detail {

/// The case, the place, the size and the bound, and the solver's own output if it misbehaved.
Document describe_failure(const Check& check);

/// The usual causes, and the command that reruns it.
Document advise_on(const Check& check);

/// Both, with a plot in characters between them.
Document explain(const Check& check);

/// That as text; empty unless the check failed.
std::string explanation_of(const Check& check);

}  // namespace weir::detail
