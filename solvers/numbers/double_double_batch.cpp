#include "solvers/numbers/software_batch.hpp"

#include <cmath>

#include "solvers/numbers/cube_root.hpp"
#include "solvers/numbers/double_word.hpp"
#include "solvers/numbers/simd.hpp"

namespace weir::detail {
namespace {

using Batch = DoubleDoubleBatch;
using Mask = SoftwareMask;

// Without the instruction xsimd would round a fused operation twice, and the C library does not.
#if defined(__AVX512F__) || (defined(__AVX2__) && defined(__FMA__)) || defined(__aarch64__)
using Word = BatchOf<double>;
#else
using Word = double;
#endif
using Pair = double_word::Pair<Word>;
static_assert(kSoftwareLanes % kWidth<Word> == 0);

Pair part_of(const Batch& a, Index first) {
  return {load<Word>(&a.high[first]), load<Word>(&a.low[first])};
}

template <class Operation, class... Batches>
[[gnu::flatten, gnu::always_inline]] inline Batch for_words(const Operation& operation,
                                                            const Batches&... arguments) {
  Batch result;
#pragma GCC unroll 4
  for (Index first = 0; first < kSoftwareLanes; first += kWidth<Word>) {
    const Pair part = operation(part_of(arguments, first)...);
    store_at(&result.high[first], part.high);
    store_at(&result.low[first], part.low);
  }
  return result;
}

template <class Test>
Mask where(const Batch& a, const Batch& b, const Test& test) {
  std::uint32_t bits = 0;
#pragma omp simd reduction(| : bits)
  for (int n = 0; n < kSoftwareLanes; ++n)
    bits |= static_cast<std::uint32_t>(test(a.high[n], a.low[n], b.high[n], b.low[n])) << n;
  return {bits};
}

Pair choose(const MaskOf<Word>& mask, const Pair& yes, const Pair& no) {
  return {select(mask, yes.high, no.high), select(mask, yes.low, no.low)};
}

MaskOf<Word> is_less(const Pair& a, const Pair& b) {
  return a.high < b.high || (a.high == b.high && a.low < b.low);
}

// As for the scalar, the high parts alone decide where the error terms are lost.
Pair unless_lost(const Pair& result, const Word& plain) {
  return choose(abs(result.low) <= Word(std::numeric_limits<double>::max()), result,
                {plain, Word(0.0)});
}

}  // namespace

Batch::DoubleDoubleBatch(DoubleDouble value) noexcept {
  high.fill(value.high());
  low.fill(value.low());
}

Batch Batch::load_unaligned(const DoubleDouble* from) noexcept {
  Batch result;
#pragma omp simd
  for (Index n = 0; n < kSoftwareLanes; ++n) {
    result.high[n] = from[n].high();
    result.low[n] = from[n].low();
  }
  return result;
}

void Batch::store_unaligned(DoubleDouble* to) const noexcept {
#pragma omp simd
  for (Index n = 0; n < kSoftwareLanes; ++n) to[n] = {high[n], low[n]};
}

Batch operator-(const Batch& a) noexcept {
  return for_words([](const Pair& x) { return Pair{-x.high, -x.low}; }, a);
}

Batch abs(const Batch& a) noexcept {
  return for_words(
      [](const Pair& x) {
        return Pair{abs(x.high), select(x.high < Word(0.0), Word(-x.low), x.low)};
      },
      a);
}

Batch sqrt(const Batch& a) noexcept {
  return for_words(
      [](const Pair& x) { return unless_lost(double_word::square_root(x), sqrt(x.high)); }, a);
}

Batch cbrt(const Batch& a) noexcept {
  return for_words(
      [](const Pair& x) {
        const Word root = cube_root(x.high);
        return unless_lost(double_word::cube_root(x, root), root);
      },
      a);
}

Batch operator+(const Batch& a, const Batch& b) noexcept {
  return for_words([](const Pair& x, const Pair& y) { return double_word::add(x, y); }, a, b);
}

Batch operator-(const Batch& a, const Batch& b) noexcept {
  return for_words([](const Pair& x, const Pair& y) { return double_word::subtract(x, y); }, a, b);
}

Batch operator*(const Batch& a, const Batch& b) noexcept {
  return for_words([](const Pair& x, const Pair& y) { return double_word::multiply(x, y); }, a, b);
}

Batch operator/(const Batch& a, const Batch& b) noexcept {
  return for_words(
      [](const Pair& x, const Pair& y) {
        return unless_lost(double_word::divide(x, y), x.high / y.high);
      },
      a, b);
}

Batch max(const Batch& a, const Batch& b) noexcept {
  return for_words([](const Pair& x, const Pair& y) { return choose(is_less(y, x), x, y); }, a, b);
}

Batch min(const Batch& a, const Batch& b) noexcept {
  return for_words([](const Pair& x, const Pair& y) { return choose(is_less(x, y), x, y); }, a, b);
}

Mask operator<(const Batch& a, const Batch& b) noexcept {
  return where(a, b,
               [](double x, double dx, double y, double dy) { return x == y ? dx < dy : x < y; });
}

Mask operator<=(const Batch& a, const Batch& b) noexcept {
  return where(a, b,
               [](double x, double dx, double y, double dy) { return x == y ? dx <= dy : x < y; });
}

Mask operator==(const Batch& a, const Batch& b) noexcept {
  return where(a, b, [](double x, double dx, double y, double dy) { return x == y && dx == dy; });
}

Batch select(Mask mask, const Batch& yes, const Batch& no) noexcept {
  Batch result;
#pragma omp simd
  for (Index n = 0; n < kSoftwareLanes; ++n) {
    const bool holds = (std::uint64_t{mask.bits} >> n & 1U) != 0;
    const std::array values{yes.high[n], no.high[n], yes.low[n], no.low[n]};
    result.high[n] = holds ? values[0] : values[1];
    result.low[n] = holds ? values[2] : values[3];
  }
  return result;
}

}  // namespace weir::detail
