// The widest x86 register, as whole numbers or as doubles. xsimd leaves open what a shift past the
// end gives, and has no product of half words.
#pragma once

#include <immintrin.h>

#include <bit>
#include <cstdint>

#ifdef __AVX512DQ__
#define WEIR_WORD_BYTES 64
#define WEIR_X86(name) _mm512_##name
#else
#define WEIR_WORD_BYTES 32
#define WEIR_X86(name) _mm256_##name
#endif

namespace weir::detail::integer_word {

/// A comparison gives all ones where it holds.
using Word [[gnu::vector_size(WEIR_WORD_BYTES)]] = long long;
using Doubles [[gnu::vector_size(WEIR_WORD_BYTES)]] = double;
inline constexpr int kLanes = WEIR_WORD_BYTES / 8;

constexpr long long bit(int place) { return 1LL << place; }
constexpr long long bits_below(int place) { return bit(place) - 1; }

/// Zeros come in. A count outside 0 to 63 leaves nothing.
inline Word left(Word value, Word count) { return WEIR_X86(sllv_epi64)(value, count); }
inline Word right(Word value, Word count) { return WEIR_X86(srlv_epi64)(value, count); }
inline Word right(Word value, int count) { return WEIR_X86(srli_epi64)(value, count); }

/// Of the low 32 bits of each.
inline Word half_product(Word a, Word b) { return WEIR_X86(mul_epu32)(a, b); }

/// a b + c, rounded once.
inline Doubles fused(Doubles a, Doubles b, Doubles c) { return WEIR_X86(fmadd_pd)(a, b, c); }
inline Doubles root(Doubles a) { return WEIR_X86(sqrt_pd)(a); }
inline Doubles greater(Doubles a, Doubles b) { return WEIR_X86(max_pd)(a, b); }

inline Word bits_of(Doubles value) { return std::bit_cast<Word>(value); }

/// 2^place, in every lane.
inline Doubles power_of_two(int place) {
  return std::bit_cast<Doubles>(Word{} + (static_cast<long long>(1023 + place) << 52));
}

/// count 2^place, for a count below 2^52.
inline Doubles scaled(Word count, int place) {
  const Doubles lead = power_of_two(place + 52);
  return std::bit_cast<Doubles>(count | bits_of(lead)) - lead;
}

/// One bit for each lane, which is set where the word is negative.
inline std::uint32_t signs_of(Word word) {
#ifdef __AVX512DQ__
  return _mm512_movepi64_mask(word);
#else
  return _mm256_movemask_pd(std::bit_cast<Doubles>(word));
#endif
}

/// All ones in the lanes whose bit is set.
inline Word mask_of(std::uint32_t bits) {
  Word own;
  for (int n = 0; n < kLanes; ++n) own[n] = bit(n);
  return (own & bits) == own;
}

/// Splits the words of two registers into the even ones and the odd ones, or merges them back.
inline void separate(Word& a, Word& b) {
  const Word first = a;
#ifdef __AVX512DQ__
  a = __builtin_shufflevector(first, b, 0, 2, 4, 6, 8, 10, 12, 14);
  b = __builtin_shufflevector(first, b, 1, 3, 5, 7, 9, 11, 13, 15);
#else
  a = __builtin_shufflevector(first, b, 0, 2, 4, 6);
  b = __builtin_shufflevector(first, b, 1, 3, 5, 7);
#endif
}

inline void interleave(Word& a, Word& b) {
  const Word first = a;
#ifdef __AVX512DQ__
  a = __builtin_shufflevector(first, b, 0, 8, 1, 9, 2, 10, 3, 11);
  b = __builtin_shufflevector(first, b, 4, 12, 5, 13, 6, 14, 7, 15);
#else
  a = __builtin_shufflevector(first, b, 0, 4, 1, 5);
  b = __builtin_shufflevector(first, b, 2, 6, 3, 7);
#endif
}

}  // namespace weir::detail::integer_word

#undef WEIR_WORD_BYTES
#undef WEIR_X86
