// The arithmetic of pairs of doubles, for a `Word` that is a double or a batch of them. The bounds
// are on the relative error, with u = 2^-53, and hold while nothing overflows or underflows.
//
// JMP17: Joldes, Muller and Popescu, ACM Trans. Math. Softw. 44 (2017), article 15res.
// LLMPR23: Lefèvre, Louvet, Muller, Picot and Rideau, ACM Trans. Math. Softw. 49 (2023), article 1.
#pragma once

#include <cmath>

#ifdef __AVX512F__
#include <immintrin.h>
#endif

namespace weir::detail::double_word {

using std::sqrt;

/// a b + c, rounded once. For AVX-512, xsimd's own `fma` may round twice.
template <class Word>
Word fused(Word a, Word b, Word c) {
  using std::fma;
#ifdef __AVX512F__
  if constexpr (sizeof(Word) == sizeof(__m512d)) return _mm512_fmadd_pd(a, b, c);
#endif
  return fma(a, b, c);
}

template <class Word>
struct Pair {
  Word high;
  Word low;
};

/// The sum and its rounding error, exactly.
template <class Word>
Pair<Word> two_sum(Word a, Word b) {
  const Word sum = a + b;
  const Word from_b = sum - a;
  return {sum, (a - (sum - from_b)) + (b - from_b)};
}

/// The same, where the exponent of `b` is not above that of `a`.
template <class Word>
Pair<Word> fast_two_sum(const Word& a, const Word& b) {
  const Word sum = a + b;
  return {sum, b - (sum - a)};
}

/// The product and its rounding error, exactly. A compiler that may contract would fuse a plain
/// product into the sum that follows.
template <class Word>
Pair<Word> two_product(Word a, Word b) {
  const Word product = fused(a, b, Word(0.0));
  return {product, fused(a, b, -product)};
}

/// JMP17, Algorithm 6: 3u² + 13u³, however much cancels.
template <class Word>
Pair<Word> add(Pair<Word> a, Pair<Word> b) {
  const Pair<Word> highs = two_sum(a.high, b.high);
  const Pair<Word> lows = two_sum(a.low, b.low);
  const Pair<Word> sum = fast_two_sum(highs.high, highs.low + lows.high);
  return fast_two_sum(sum.high, lows.low + sum.low);
}

template <class Word>
Pair<Word> subtract(Pair<Word> a, Pair<Word> b) {
  return add(a, {-b.high, -b.low});
}

/// JMP17, Algorithm 12: 5u².
template <class Word>
Pair<Word> multiply(Pair<Word> a, Pair<Word> b) {
  const Pair<Word> highs = two_product(a.high, b.high);
  const Word rest = fused(a.low, b.high, fused(a.high, b.low, a.low * b.low));
  return fast_two_sum(highs.high, highs.low + rest);
}

/// JMP17, Algorithm 9: 2u².
template <class Word>
Pair<Word> multiply(Pair<Word> a, Word b) {
  const Pair<Word> highs = two_product(a.high, b);
  return fast_two_sum(highs.high, fused(a.low, b, highs.low));
}

/// JMP17, Algorithm 17: 15u² + 56u³.
template <class Word>
Pair<Word> divide(Pair<Word> a, Pair<Word> b) {
  const Word quotient = a.high / b.high;
  const Pair<Word> back = multiply(b, quotient);
  return fast_two_sum(quotient, ((a.high - back.high) + (a.low - back.low)) / b.high);
}

/// LLMPR23, Algorithm 8: 25u²/8. Not for zero.
template <class Word>
Pair<Word> square_root(Pair<Word> a) {
  const Word root = sqrt(a.high);
  return fast_two_sum(root, (a.low + fused(-root, root, a.high)) / (root + root));
}

/// From the root of the high part, by a series in what its cube lacks. Not for zero.
template <class Word>
Pair<Word> cube_root(Pair<Word> a, Word root) {
  const Pair<Word> square = two_product(root, root);
  const Pair<Word> cube = two_product(square.high, root);
  const Word lack = fused(-square.low, root, ((a.high - cube.high) - cube.low) + a.low);
  const Word step = lack / (Word(3.0) * square.high);
  return fast_two_sum(root, step - step * step / root);
}

}  // namespace weir::detail::double_word
