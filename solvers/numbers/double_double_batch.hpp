// A batch of double-doubles. It has the same width on every machine, and each operation is a call
// that works on several vectors at once. That hides the long chains of dependent operations, and a
// kernel compiles as quickly as it does for a scalar.
//
// A lane gets the bits that the scalar would, except from `pow`, and that a sum or a product with
// an infinity is NaN.
#pragma once

#include <array>
#include <cstdint>

#include "solvers/numbers/lanes.hpp"

namespace weir::detail {

class DoubleDoubleBatch {
 public:
  static constexpr Index kSize = 16;

  struct Mask {
    std::uint32_t bits = 0;
    static constexpr std::uint32_t kAll = (1U << kSize) - 1;

    friend Mask operator&&(Mask a, Mask b) { return {a.bits & b.bits}; }
    friend Mask operator||(Mask a, Mask b) { return {a.bits | b.bits}; }
    friend Mask operator!=(Mask a, Mask b) { return {a.bits ^ b.bits}; }
    friend Mask operator!(Mask a) { return {a.bits ^ kAll}; }
    friend bool any(Mask a) { return a.bits != 0; }
    friend bool all(Mask a) { return a.bits == kAll; }
  };

  DoubleDoubleBatch() = default;
  explicit DoubleDoubleBatch(DoubleDouble value) noexcept;

  [[gnu::pure]] static DoubleDoubleBatch load_unaligned(const DoubleDouble* from) noexcept;
  void store_unaligned(DoubleDouble* to) const noexcept;

  alignas(64) std::array<double, kSize> high;
  std::array<double, kSize> low;
};

template <>
struct LaneTraits<DoubleDoubleBatch> {
  using Real = DoubleDouble;
  using Mask = DoubleDoubleBatch::Mask;
  static constexpr Index width = DoubleDoubleBatch::kSize;
};

// `pure` lets the compiler drop what a kernel computes and does not use.
#define WEIR_OF_ONE(name) [[gnu::pure]] DoubleDoubleBatch name(const DoubleDoubleBatch& a) noexcept
#define WEIR_OF_TWO(Result, name) \
  [[gnu::pure]] Result name(const DoubleDoubleBatch& a, const DoubleDoubleBatch& b) noexcept
WEIR_OF_ONE(operator-);
WEIR_OF_ONE(abs);
WEIR_OF_ONE(sqrt);
WEIR_OF_ONE(cbrt);
WEIR_OF_TWO(DoubleDoubleBatch, operator+);
WEIR_OF_TWO(DoubleDoubleBatch, operator-);
WEIR_OF_TWO(DoubleDoubleBatch, operator*);
WEIR_OF_TWO(DoubleDoubleBatch, operator/);
WEIR_OF_TWO(DoubleDoubleBatch, max);
WEIR_OF_TWO(DoubleDoubleBatch, min);
/// Of a base that is not negative. The error grows with |b log a|.
WEIR_OF_TWO(DoubleDoubleBatch, pow);
WEIR_OF_TWO(DoubleDoubleBatch::Mask, operator<);
WEIR_OF_TWO(DoubleDoubleBatch::Mask, operator<=);
WEIR_OF_TWO(DoubleDoubleBatch::Mask, operator==);
#undef WEIR_OF_ONE
#undef WEIR_OF_TWO

[[gnu::pure]] DoubleDoubleBatch select(DoubleDoubleBatch::Mask mask, const DoubleDoubleBatch& yes,
                                       const DoubleDoubleBatch& no) noexcept;

inline auto operator>(const DoubleDoubleBatch& a, const DoubleDoubleBatch& b) { return b < a; }
inline auto operator>=(const DoubleDoubleBatch& a, const DoubleDoubleBatch& b) { return b <= a; }
inline auto operator!=(const DoubleDoubleBatch& a, const DoubleDoubleBatch& b) { return !(a == b); }
inline void operator+=(DoubleDoubleBatch& a, const DoubleDoubleBatch& b) { a = a + b; }
inline void operator-=(DoubleDoubleBatch& a, const DoubleDoubleBatch& b) { a = a - b; }
inline void operator*=(DoubleDoubleBatch& a, const DoubleDoubleBatch& b) { a = a * b; }

}  // namespace weir::detail
