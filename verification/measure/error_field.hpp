// An error at every point, for a plot.
#pragma once

#include "references/solution/solution.hpp"

namespace weir::detail {

struct ErrorField {
  std::string label;  ///< such as "h less the exact solution"
  Solution grid;      ///< without its values
  Values values;
};

using ErrorFieldPtr = std::shared_ptr<const ErrorField>;

inline ErrorFieldPtr error_field(const std::string& label, Solution grid, Values values) {
  grid.variables.clear();
  grid.bottom.clear();
  return std::make_shared<const ErrorField>(ErrorField{label, std::move(grid), std::move(values)});
}

/// `other` says what `b` is.
inline ErrorFieldPtr error_between(const Solution& a, const Solution& b,
                                   const std::string& variable, const std::string& other) {
  Values values = quantity(a, variable);
  const Values second = quantity(b, variable);
  for (std::size_t n = 0; n < values.size(); ++n) values[n] -= second[n];
  return error_field(variable + " less " + other, a, values);
}

}  // namespace weir::detail
