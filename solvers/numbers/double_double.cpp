#include "weir/double_double.hpp"

#include "solvers/numbers/cube_root.hpp"
#include "solvers/numbers/double_word.hpp"
#include "solvers/numbers/lanes.hpp"

namespace weir {
namespace {

namespace word = detail::double_word;

word::Pair<double> parts(DoubleDouble a) { return {a.high(), a.low()}; }

// An infinity turns the error terms into NaN. The high parts alone then give IEEE's result.
DoubleDouble unless_lost(word::Pair<double> result, double plain) {
  return std::isnan(result.low) || std::isinf(result.low) ? DoubleDouble(plain)
                                                          : DoubleDouble(result.high, result.low);
}

}  // namespace

DoubleDouble::DoubleDouble(const Quad& value) : high_(static_cast<double>(value)) {
  if (!std::isfinite(high_) || high_ == 0) return;
  const word::Pair<double> sum = word::fast_two_sum(high_, static_cast<double>(value - high_));
  *this = unless_lost(sum, high_);
}

DoubleDouble::DoubleDouble(const std::string& decimal)
    : DoubleDouble(from_decimal<Quad>(decimal)) {}

DoubleDouble::operator int() const { return static_cast<int>(static_cast<Quad>(*this)); }
DoubleDouble::operator Quad() const { return low_ == 0 ? Quad(high_) : Quad(Quad(high_) + low_); }

DoubleDouble operator+(DoubleDouble a, DoubleDouble b) {
  return unless_lost(word::add(parts(a), parts(b)), a.high_ + b.high_);
}

DoubleDouble operator-(DoubleDouble a, DoubleDouble b) { return a + -b; }

DoubleDouble operator*(DoubleDouble a, DoubleDouble b) {
  return unless_lost(word::multiply(parts(a), parts(b)), a.high_ * b.high_);
}

DoubleDouble operator/(DoubleDouble a, DoubleDouble b) {
  return unless_lost(word::divide(parts(a), parts(b)), a.high_ / b.high_);
}

bool isfinite(DoubleDouble a) { return std::isfinite(a.high_); }
bool isnan(DoubleDouble a) { return std::isnan(a.high_); }

DoubleDouble abs(DoubleDouble a) { return std::signbit(a.high_) ? -a : a; }

DoubleDouble floor(DoubleDouble a) {
  const double whole = std::floor(a.high_);
  return whole == a.high_ ? DoubleDouble(whole) + std::floor(a.low_) : DoubleDouble(whole);
}

DoubleDouble sqrt(DoubleDouble a) {
  return unless_lost(word::square_root(parts(a)), std::sqrt(a.high_));
}

DoubleDouble cbrt(DoubleDouble a) {
  const double root = detail::cube_root(a.high_);
  return unless_lost(word::cube_root(parts(a), root), root);
}

// Quad has 9 bits more.
DoubleDouble pow(DoubleDouble a, DoubleDouble b) {
  return DoubleDouble(Quad(pow(Quad(a), Quad(b))));
}

#define WEIR_THROUGH_QUAD(name) \
  DoubleDouble name(DoubleDouble a) { return DoubleDouble(Quad(name(Quad(a)))); }
WEIR_THROUGH_QUAD(exp)
WEIR_THROUGH_QUAD(log)
WEIR_THROUGH_QUAD(sin)
WEIR_THROUGH_QUAD(cos)
WEIR_THROUGH_QUAD(tan)
WEIR_THROUGH_QUAD(asin)
WEIR_THROUGH_QUAD(acos)
WEIR_THROUGH_QUAD(atan)
WEIR_THROUGH_QUAD(sinh)
WEIR_THROUGH_QUAD(cosh)
WEIR_THROUGH_QUAD(tanh)

}  // namespace weir
