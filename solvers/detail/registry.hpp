// The registered schemes' claims and options, without their number types.
#pragma once

#include <string>
#include <vector>

#include "solvers/detail/names.hpp"
#include "weir/claims.hpp"

namespace weir::detail {

Names scheme_names();

/// As against one that a program has registered.
bool is_built_in(const std::string& scheme);

/// Throws InputError, with the nearest name, if there is no such scheme.
const Claims& claims_of(const std::string& scheme);

/// The scheme's own options, then those that every scheme has.
std::vector<Option> options_of(const Claims& claims);

/// Every option with its given or default value. Throws InputError for a bad name or value.
Options resolve_options(const Claims& claims, const Options& given);

bool fits(const Claims& claims, Equations equations, int dimensions);

/// Throws InputError, with the schemes that would fit, unless this one does.
void require_fit(const Claims& claims, Equations equations, int dimensions);

/// What a condition asks for: "a wet bed".
std::string describe(const Condition& condition);

std::string name_of(Equations equations);
const Names& equations_names();

/// The names of the conserved variables.
Names variable_names(Equations equations, int dimensions);

/// "b" or "phi".
std::string bottom_name(Equations equations);

}  // namespace weir::detail
