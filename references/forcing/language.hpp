// How each language spells the few things that printed formulas need.
#pragma once

#include "references/formula/formula.hpp"
#include "support/text/names.hpp"

namespace weir::detail {

enum class Language { c, fortran, python };

/// In the order of `Language`.
const Names& language_names();

/// With its dot.
std::string extension_of(Language language);

/// A number in double, from its decimal text.
std::string literal_in(Language language, const std::string& digits);

/// An operation on names and literals. What is true is 1, and what is false 0.
std::string operation_in(Language language, Op op, const Names& arguments);

/// The base may be negative.
std::string whole_power_in(Language language, const std::string& base, int exponent);

/// A function as a list of assignments.
struct Routine {
  std::string name;
  std::string comment;
  Names parameters;
  Names results;  ///< their names
  std::vector<std::array<std::string, 2>> steps;
  Names values;  ///< of the results
};

/// A whole file.
std::string source_in(Language language, const std::vector<Routine>& routines);

}  // namespace weir::detail
