// Batches of the number types whose arithmetic is software. Each operation is a call that works on
// several vectors at once. That hides the long chains of dependent operations, and a kernel
// compiles as quickly as it does for a scalar.
#pragma once

#include <array>
#include <cstdint>

#include "solvers/numbers/lanes.hpp"

// Quad's batches need its bits in memory, fused multiply-adds, and shifts that differ by lane.
#if defined(WEIR_QUADMATH) && defined(__AVX2__) && defined(__FMA__)
#define WEIR_QUAD_BATCHES
#define WEIR_FOR_EACH_QUAD_LANE(APPLY) APPLY(Quad) APPLY(QuadBatch)
#else
#define WEIR_FOR_EACH_QUAD_LANE(APPLY) APPLY(Quad)
#endif

/// Calls a macro for the scalars and for the batches, to instantiate templates.
#define WEIR_FOR_EACH_SOFTWARE_LANE(APPLY) \
  APPLY(DoubleDouble) APPLY(DoubleDoubleBatch) WEIR_FOR_EACH_QUAD_LANE(APPLY)

namespace weir::detail {

/// The same on every machine.
inline constexpr Index kSoftwareLanes = 16;

template <class Word>
using SoftwareWords = std::array<Word, kSoftwareLanes>;

struct SoftwareMask {
  std::uint32_t bits = 0;
  static constexpr std::uint32_t kAll = (1U << kSoftwareLanes) - 1;

  friend SoftwareMask operator&&(SoftwareMask a, SoftwareMask b) { return {a.bits & b.bits}; }
  friend SoftwareMask operator||(SoftwareMask a, SoftwareMask b) { return {a.bits | b.bits}; }
  friend SoftwareMask operator!=(SoftwareMask a, SoftwareMask b) { return {a.bits ^ b.bits}; }
  friend SoftwareMask operator!(SoftwareMask a) { return {a.bits ^ kAll}; }
  friend bool any(SoftwareMask a) { return a.bits != 0; }
  friend bool all(SoftwareMask a) { return a.bits == kAll; }
};

/// A lane gets the bits that the scalar would, except that a sum or a product with an infinity is
/// NaN.
struct DoubleDoubleBatch {
  DoubleDoubleBatch() = default;
  explicit DoubleDoubleBatch(DoubleDouble value) noexcept;
  explicit DoubleDoubleBatch(const SoftwareWords<double>& values) noexcept : high(values), low{} {}

  [[gnu::pure]] static DoubleDoubleBatch load_unaligned(const DoubleDouble* from) noexcept;
  void store_unaligned(DoubleDouble* to) const noexcept;
  SoftwareWords<double> rounded_to_doubles() const noexcept { return high; }

  alignas(64) SoftwareWords<double> high;
  SoftwareWords<double> low;
};

/// A lane gets the bits that the scalar would. quad_word.hpp has the meaning of the words.
struct QuadBatch {
  QuadBatch() = default;
  explicit QuadBatch(Quad value) noexcept;
  explicit QuadBatch(const SoftwareWords<double>& values) noexcept;

  [[gnu::pure]] static QuadBatch load_unaligned(const Quad* from) noexcept;
  void store_unaligned(Quad* to) const noexcept;
  [[gnu::pure]] SoftwareWords<double> rounded_to_doubles() const noexcept;

  alignas(64) SoftwareWords<std::int64_t> sign;
  SoftwareWords<std::int64_t> exponent;
  SoftwareWords<std::int64_t> high;
  SoftwareWords<std::int64_t> low;
};

// `pure` lets the compiler drop what a kernel computes and does not use.
#define WEIR_SOFTWARE_BATCH(Batch, Number)                                                   \
  template <>                                                                                \
  struct LaneTraits<Batch> {                                                                 \
    using Real = Number;                                                                     \
    using Mask = SoftwareMask;                                                               \
    static constexpr Index width = kSoftwareLanes;                                           \
  };                                                                                         \
  [[gnu::pure]] Batch operator-(const Batch& a) noexcept;                                    \
  [[gnu::pure]] Batch abs(const Batch& a) noexcept;                                          \
  [[gnu::pure]] Batch sqrt(const Batch& a) noexcept;                                         \
  [[gnu::pure]] Batch operator+(const Batch& a, const Batch& b) noexcept;                    \
  [[gnu::pure]] Batch operator-(const Batch& a, const Batch& b) noexcept;                    \
  [[gnu::pure]] Batch operator*(const Batch& a, const Batch& b) noexcept;                    \
  [[gnu::pure]] Batch operator/(const Batch& a, const Batch& b) noexcept;                    \
  [[gnu::pure]] Batch max(const Batch& a, const Batch& b) noexcept;                          \
  [[gnu::pure]] Batch min(const Batch& a, const Batch& b) noexcept;                          \
  [[gnu::pure]] Batch select(SoftwareMask mask, const Batch& yes, const Batch& no) noexcept; \
  [[gnu::pure]] SoftwareMask operator<(const Batch& a, const Batch& b) noexcept;             \
  [[gnu::pure]] SoftwareMask operator<=(const Batch& a, const Batch& b) noexcept;            \
  [[gnu::pure]] SoftwareMask operator==(const Batch& a, const Batch& b) noexcept;            \
  inline SoftwareMask operator>(const Batch& a, const Batch& b) { return b < a; }            \
  inline SoftwareMask operator>=(const Batch& a, const Batch& b) { return b <= a; }          \
  inline SoftwareMask operator!=(const Batch& a, const Batch& b) { return !(a == b); }       \
  inline void operator+=(Batch& a, const Batch& b) { a = a + b; }                            \
  inline void operator-=(Batch& a, const Batch& b) { a = a - b; }                            \
  inline void operator*=(Batch& a, const Batch& b) { a = a * b; }
WEIR_SOFTWARE_BATCH(DoubleDoubleBatch, DoubleDouble)
WEIR_SOFTWARE_BATCH(QuadBatch, Quad)
#undef WEIR_SOFTWARE_BATCH

[[gnu::pure]] DoubleDoubleBatch cbrt(const DoubleDoubleBatch& a) noexcept;

}  // namespace weir::detail
