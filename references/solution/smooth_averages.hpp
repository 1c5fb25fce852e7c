// The means over many cells at once. Most cells are smooth, and need one rule and no halving.
#pragma once

#include <functional>
#include <optional>
#include <span>

#include "references/solution/embedded_rule.hpp"
#include "solvers/grid/place_function.hpp"

namespace weir::detail {

template <class Real>
struct SmoothAverager {
  int dimensions = 1;
  std::array<Real, 2> widths{};
  Sample<Real> sizes{};  ///< against which an error counts

  /// Each gives rows of values at the places: one for the bottom, one for each switch, and three
  /// for the state. The last may be empty. They get places with the bottom that the first gave.
  using Rows = std::function<std::vector<Real>(const Places<Real>&)>;
  Rows bottom{};
  Rows switches{};
  Rows state{};

  /// Empty for a cell that is too rough for either rule, or in which a switch comes near zero.
  std::vector<std::optional<Sample<Real>>> operator()(
      std::span<const std::array<Real, 2>> centres) const;
};

}  // namespace weir::detail
