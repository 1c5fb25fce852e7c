// A number of about 32 decimal digits, as the unevaluated sum of two doubles. Its arithmetic is
// compiled into weir, so no compiler flag of a plug-in can spoil it.
#pragma once

#include <compare>
#include <limits>
#include <string>
#include <type_traits>

#include "weir/number.hpp"

namespace weir {

class DoubleDouble {
 public:
  constexpr DoubleDouble() = default;
  template <class Number>
    requires std::is_arithmetic_v<Number>
  constexpr DoubleDouble(Number value) : high_(static_cast<double>(value)) {
    if constexpr (std::numeric_limits<Number>::digits > std::numeric_limits<double>::digits)
      low_ = static_cast<double>(static_cast<long double>(value) - static_cast<long double>(high_));
  }
  /// `high` must be the sum, rounded to a double.
  constexpr DoubleDouble(double high, double low) : high_(high), low_(low) {}
  explicit DoubleDouble(const Quad& value);
  explicit DoubleDouble(const std::string& decimal);

  constexpr double high() const { return high_; }
  constexpr double low() const { return low_; }
  explicit operator Quad() const;
  explicit operator double() const { return high_; }
  explicit operator float() const { return static_cast<float>(high_); }
  explicit operator int() const;

  DoubleDouble& operator+=(DoubleDouble other) { return *this = *this + other; }
  DoubleDouble& operator-=(DoubleDouble other) { return *this = *this - other; }
  DoubleDouble& operator*=(DoubleDouble other) { return *this = *this * other; }
  DoubleDouble& operator/=(DoubleDouble other) { return *this = *this / other; }

  // These are found through their arguments, so call them without a namespace.
  friend DoubleDouble operator+(DoubleDouble a, DoubleDouble b);
  friend DoubleDouble operator-(DoubleDouble a, DoubleDouble b);
  friend DoubleDouble operator*(DoubleDouble a, DoubleDouble b);
  friend DoubleDouble operator/(DoubleDouble a, DoubleDouble b);
  friend constexpr DoubleDouble operator-(DoubleDouble a) { return {-a.high_, -a.low_}; }
  friend constexpr bool operator==(DoubleDouble a, DoubleDouble b) = default;
  friend constexpr std::partial_ordering operator<=>(DoubleDouble a, DoubleDouble b) = default;

  friend bool isfinite(DoubleDouble a), isnan(DoubleDouble a);
  friend DoubleDouble pow(DoubleDouble a, DoubleDouble b);
  friend DoubleDouble abs(DoubleDouble a), floor(DoubleDouble a);
  friend DoubleDouble sqrt(DoubleDouble a), cbrt(DoubleDouble a);
  friend DoubleDouble exp(DoubleDouble a), log(DoubleDouble a);
  friend DoubleDouble sin(DoubleDouble a), cos(DoubleDouble a), tan(DoubleDouble a);
  friend DoubleDouble asin(DoubleDouble a), acos(DoubleDouble a), atan(DoubleDouble a);
  friend DoubleDouble sinh(DoubleDouble a), cosh(DoubleDouble a), tanh(DoubleDouble a);

 private:
  double high_ = 0;
  double low_ = 0;
};

}  // namespace weir

template <>
struct std::numeric_limits<weir::DoubleDouble> {
  static constexpr bool is_specialized = true;
  static constexpr bool is_signed = true;
  static constexpr bool is_integer = false;
  static constexpr int max_exponent = numeric_limits<double>::max_exponent;
  static constexpr int radix = 2;
  static constexpr int digits = 105;
  static constexpr int digits10 = 31;
  static constexpr weir::DoubleDouble epsilon() { return 0x1p-104; }
  /// Below it the low part underflows, and digits are lost.
  static constexpr weir::DoubleDouble min() { return 0x1p-969; }
  static constexpr weir::DoubleDouble max() { return numeric_limits<double>::max(); }
};
