// Lanes of hardware numbers in place of software ones, for first guesses and for whole numbers.
#pragma once

#include "solvers/numbers/simd.hpp"

namespace weir::detail {

template <class V>
inline constexpr bool kIsSoftware = !std::is_floating_point_v<RealOf<V>>;

/// Rounded to doubles, or the lanes themselves if they are floats or doubles.
template <Lane V>
auto rough(const V& value) {
  if constexpr (!kIsSoftware<V>) {
    return value;
  } else if constexpr (kIsScalar<V>) {
    return to_double(value);
  } else {
    using Doubles = Bundle<BatchOf<double>, kWidth<V> / kWidth<BatchOf<double>>>;
    return load<Doubles>(value.rounded_to_doubles().data());
  }
}

template <Lane V>
using RoughOf = decltype(rough(V()));

/// Without rounding.
template <Lane V>
V from_rough(const RoughOf<V>& value) {
  if constexpr (kIsSoftware<V> && !kIsScalar<V>) {
    return V(lanes_of(value));
  } else {
    return V(value);
  }
}

}  // namespace weir::detail
