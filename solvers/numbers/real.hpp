// Code that is generic over the number type starts here.
#pragma once

#include <cmath>
#include <string>
#include <type_traits>

#include "solvers/numbers/precision.hpp"
#include "weir/double_double.hpp"
#include "weir/number.hpp"

/// Calls a macro once for each working precision, to instantiate templates in their own source
/// file.
#define WEIR_FOR_EACH_REAL(APPLY) \
  APPLY(float) APPLY(double) APPLY(::weir::DoubleDouble) APPLY(::weir::Quad)

namespace weir::detail {

// With these in scope, an unqualified call finds the function for any number type.
using std::abs;
using std::cbrt;
using std::floor;
using std::isfinite;
using std::pow;
using std::sqrt;

template <class Real>
inline constexpr Precision kPrecisionOf =
    std::is_same_v<Real, float>          ? Precision::single
    : std::is_same_v<Real, double>       ? Precision::double_
    : std::is_same_v<Real, DoubleDouble> ? Precision::double_double
                                         : Precision::quad;

/// Calls `body` with a zero of the number type that `precision` names.
template <class Body>
auto with_precision(Precision precision, const Body& body) {
  if (precision == Precision::single) return body(0.0F);
  if (precision == Precision::double_) return body(0.0);
  if (precision == Precision::double_double) return body(DoubleDouble(0));
  return body(Quad(0));
}

template <class Real>
double to_double(const Real& value) {
  return static_cast<double>(value);
}

/// With 9, 17 or 36 significant digits: enough to read back exactly in that precision.
std::string to_decimal(const Quad& value, Precision precision);

}  // namespace weir::detail
