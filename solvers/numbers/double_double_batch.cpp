#include "solvers/numbers/double_double_batch.hpp"

#include <cmath>
#include <numbers>

#include "solvers/numbers/cube_root.hpp"
#include "solvers/numbers/double_word.hpp"
#include "solvers/numbers/simd.hpp"

namespace weir::detail {
namespace {

using Batch = DoubleDoubleBatch;
using Mask = Batch::Mask;

// Without the instruction xsimd would round a fused operation twice, and the C library does not.
#if defined(__AVX512F__) || (defined(__AVX2__) && defined(__FMA__)) || defined(__aarch64__)
using Word = BatchOf<double>;
#else
using Word = double;
#endif
using Pair = double_word::Pair<Word>;
static_assert(Batch::kSize % kWidth<Word> == 0);

Pair part_of(const Batch& a, Index first) {
  return {load<Word>(&a.high[first]), load<Word>(&a.low[first])};
}

template <class Operation, class... Batches>
[[gnu::flatten, gnu::always_inline]] inline Batch for_words(const Operation& operation,
                                                            const Batches&... arguments) {
  Batch result;
#pragma GCC unroll 4
  for (Index first = 0; first < Batch::kSize; first += kWidth<Word>) {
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
  for (int n = 0; n < Batch::kSize; ++n)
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

template <class Function>
Batch of_highs(const Batch& a, const Function& function) {
  Batch result(0.0);
  for (Index n = 0; n < Batch::kSize; ++n) result.high[n] = function(a.high[n]);
  return result;
}

// e^a = 2^k (1 + m)^16, where m = e^r - 1 comes from Taylor's series and |r| < 0.022.
Batch exponential(const Batch& a) {
  constexpr DoubleDouble kLogOfTwo(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56);
  constexpr int kTerms = 14;
  static const auto coefficients = [] {
    std::array<Batch, kTerms + 1> all;
    all[0] = ratio<Batch>(1);
    for (int n = 1; n <= kTerms; ++n) all[n] = all[n - 1] / ratio<Batch>(n);
    return all;
  }();
  const Batch k = of_highs(a, [](double x) { return std::nearbyint(x / std::numbers::ln2); });
  const Batch r = ratio<Batch>(1, 16) * (a - k * Batch(kLogOfTwo));
  Batch m = coefficients[kTerms] * r;
  for (int n = kTerms - 1; n > 0; --n) m = (m + coefficients[n]) * r;
  for (int halving = 0; halving < 4; ++halving) m *= m + ratio<Batch>(2);
  return (m + ratio<Batch>(1)) * of_highs(k, [](double x) { return std::exp2(x); });
}

Batch logarithm(const Batch& a) {
  const Batch rough = of_highs(a, [](double x) { return std::log(x); });
  const Batch excess = a * exponential(-rough) - ratio<Batch>(1);
  return rough + (excess - ratio<Batch>(1, 2) * square(excess));
}

}  // namespace

Batch::DoubleDoubleBatch(DoubleDouble value) noexcept {
  high.fill(value.high());
  low.fill(value.low());
}

Batch Batch::load_unaligned(const DoubleDouble* from) noexcept {
  Batch result;
#pragma omp simd
  for (Index n = 0; n < kSize; ++n) {
    result.high[n] = from[n].high();
    result.low[n] = from[n].low();
  }
  return result;
}

void Batch::store_unaligned(DoubleDouble* to) const noexcept {
#pragma omp simd
  for (Index n = 0; n < kSize; ++n) to[n] = {high[n], low[n]};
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

Batch pow(const Batch& a, const Batch& b) noexcept {
  Batch result = exponential(b * logarithm(a));
  for (Index n = 0; n < Batch::kSize; ++n) {
    if (std::isfinite(result.low[n])) continue;
    result.high[n] = std::pow(a.high[n], b.high[n]);
    result.low[n] = 0;
  }
  return result;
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
  for (Index n = 0; n < Batch::kSize; ++n) {
    const bool holds = (std::uint64_t{mask.bits} >> n & 1U) != 0;
    const std::array values{yes.high[n], no.high[n], yes.low[n], no.low[n]};
    result.high[n] = holds ? values[0] : values[1];
    result.low[n] = holds ? values[2] : values[3];
  }
  return result;
}

}  // namespace weir::detail
