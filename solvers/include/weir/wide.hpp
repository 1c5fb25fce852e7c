// A number of 50 decimal digits, in which only single residuals in one dimension are evaluated.
// It is Boost's cpp_bin_float_50 behind plain functions: inlined, that would double the time
// that every scheme takes to compile.
#pragma once

#include <array>
#include <compare>
#include <limits>
#include <string>
#include <type_traits>

namespace weir {

class Wide {
 public:
  Wide() : Wide(0) {}
  template <class Number>
    requires std::is_arithmetic_v<Number>
  Wide(Number value) : Wide(from(static_cast<double>(value))) {}
  explicit Wide(const std::string& decimal);

  explicit operator double() const;
  explicit operator float() const { return static_cast<float>(static_cast<double>(*this)); }
  explicit operator int() const { return static_cast<int>(static_cast<double>(*this)); }

  Wide& operator+=(const Wide& other) { return *this = *this + other; }
  Wide& operator-=(const Wide& other) { return *this = *this - other; }
  Wide& operator*=(const Wide& other) { return *this = *this * other; }
  Wide& operator/=(const Wide& other) { return *this = *this / other; }

  // These are found through their arguments, so call them without a namespace.
  friend Wide operator+(const Wide& a, const Wide& b);
  friend Wide operator-(const Wide& a, const Wide& b);
  friend Wide operator*(const Wide& a, const Wide& b);
  friend Wide operator/(const Wide& a, const Wide& b);
  friend Wide operator-(const Wide& a);
  friend bool operator==(const Wide& a, const Wide& b);
  friend std::partial_ordering operator<=>(const Wide& a, const Wide& b);
  friend bool isfinite(const Wide& a);
  friend bool isnan(const Wide& a);
  friend Wide pow(const Wide& a, const Wide& b);
  friend Wide abs(const Wide& a), floor(const Wide& a), sqrt(const Wide& a), cbrt(const Wide& a);
  friend Wide exp(const Wide& a), log(const Wide& a);
  friend Wide sin(const Wide& a), cos(const Wide& a), tan(const Wide& a);
  friend Wide asin(const Wide& a), acos(const Wide& a), atan(const Wide& a);
  friend Wide sinh(const Wide& a), cosh(const Wide& a), tanh(const Wide& a);

 private:
  friend struct WideAccess;
  struct Raw {};
  explicit Wide(Raw /*tag*/) {}
  static Wide from(double value);

  alignas(16) std::array<unsigned char, 80> bytes_{};
};

}  // namespace weir

template <>
struct std::numeric_limits<weir::Wide> {
  static constexpr bool is_specialized = true;
  static constexpr int digits = 168;
  static constexpr int digits10 = 50;
  static weir::Wide epsilon() { return 0x1p-167; }
  static weir::Wide min() { return numeric_limits<double>::min(); }
  static weir::Wide max() { return numeric_limits<double>::max(); }
};
