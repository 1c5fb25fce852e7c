// The tables [equilibrium] and [steady] of a case file.
#pragma once

#include "references/case/case.hpp"
#include "support/toml/toml_tree.hpp"

namespace weir::detail {

/// The case has its equations and its bottom. Throws InputError.
SteadyFormulas read_steady(const TomlNode& table, const Case& test_case, const Scope& scope);

}  // namespace weir::detail
