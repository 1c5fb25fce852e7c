#pragma once

#include <array>

#include "solvers/equations/physics.hpp"
#include "weir/field.hpp"

namespace weir::detail {

/// The variables of one cell. Those that the field does not have are zero.
template <class Real>
State<Real> state_at(const Field<Real>& field, const std::array<Index, 2>& at) {
  State<Real> value{};
  for (int c = 0; c < field.components(); ++c) value[c] = field(c, at[0], at[1]);
  return value;
}

template <class Real>
void set_state(Field<Real>& field, const std::array<Index, 2>& at, const State<Real>& value) {
  for (int c = 0; c < field.components(); ++c) field(c, at[0], at[1]) = value[c];
}

}  // namespace weir::detail
