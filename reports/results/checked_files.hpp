// The results of `weir check`.
#pragma once

#include "reports/document/presentation.hpp"
#include "verification/external/check_files.hpp"

namespace weir::detail {

Document describe(const ExternalCheck& check);
std::string to_json(const ExternalCheck& check);

std::string reason_of(const ExternalCheck& check);
Names notes_of(const ExternalCheck& check);

/// The solver's study, then those of the built-in schemes.
std::vector<Convergence> with_built_in(const ExternalCheck& check);

}  // namespace weir::detail
