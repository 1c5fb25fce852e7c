// What a plot shows of a solution.
#pragma once

#include "references/case/case.hpp"

namespace weir::detail {

struct View {
  Names shows{};        ///< a panel for each quantity; none for the law's usual ones
  std::string minus{};  ///< a state of the case to subtract: initial, steady or exact
  std::vector<double> x_range{};
  std::vector<double> y_range{};  ///< of the values in 1D
};

KnownState state_named(const std::string& name);

/// The name of a quantity of the case, from any of its names. Throws InputError.
std::string quantity_named(const Case& test_case, const std::string& word);

/// With the quantities' own names. Throws InputError if the case cannot be shown in this way.
View checked(View view, const Case& test_case);

}  // namespace weir::detail
