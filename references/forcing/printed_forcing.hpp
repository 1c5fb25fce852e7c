#pragma once

#include "references/case/case.hpp"
#include "references/forcing/language.hpp"

namespace weir::detail {

/// A source file with the functions `forcing`, `exact` and `bottom` of a manufactured case, in
/// double. It holds none of the case's own words. Throws InputError for any other case.
std::string printed_forcing(const Case& test_case, Language language);

}  // namespace weir::detail
