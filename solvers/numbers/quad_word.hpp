// IEEE binary128 on the lanes of one register, rounded to nearest with ties to even. It handles
// zeros and normal numbers, and marks the lanes that it must leave to scalar code.
#pragma once

#include <array>

#include "solvers/numbers/integer_word.hpp"

namespace weir::detail::quad_word {

using namespace integer_word;

inline constexpr long long kBias = 16383;
inline constexpr long long kHighestExponent = 2 * kBias;
/// A zero has this exponent, so that it is less than any number, and leaves a zero in a product.
inline constexpr long long kZero = -bit(20);
/// This is added to the exponent of a subnormal, an infinity or a NaN. Whatever is computed from
/// one then seems to overflow.
inline constexpr long long kOdd = bit(24);

/// The significand is high 2^56 + low, with its leading one at bit 56 of `high`.
struct Number {
  Word sign;  ///< all ones if it is negative
  Word exponent;
  Word high;
  Word low;
};

template <class Value>
struct Outcome {
  Value value;
  Word is_unsure;
};

inline Word is_odd(const Number& a) { return a.exponent > kHighestExponent; }

/// From the two halves of the IEEE format.
inline Number unpacked(Word lower, Word upper) {
  const Word field = right(upper, 48) & bits_below(15);
  const Word is_zero = (lower | upper << 1) == 0;
  const Word is_normal = ((field + 1) & (bits_below(15) - 1)) != 0;
  const Word high = ((upper & bits_below(48)) | bit(48)) << 8 | right(lower, 56);
  return {upper < 0, is_zero ? Word{} + kZero : field | (~is_normal & kOdd), high & ~is_zero,
          lower & bits_below(56)};
}

inline std::array<Word, 2> packed(const Number& a) {
  return {a.high << 56 | a.low,
          a.sign << 63 | (a.exponent & bits_below(15)) << 48 | (right(a.high, 8) & bits_below(48))};
}

/// Gives a zero its exponent, and marks what has left the normal range.
inline Outcome<Number> in_range(const Number& a) {
  const Word is_zero = a.high == 0;
  return {{a.sign, is_zero ? Word{} + kZero : a.exponent, a.high, a.low},
          is_odd(a) | ((a.exponent < 1) & ~is_zero)};
}

/// `low` has five bits too many. The last of them is set if any further one was.
inline Outcome<Number> rounded(const Number& a) {
  const Word low = right(a.low + 15 + (right(a.low, 5) & 1), 5);
  const Word high = a.high + right(low, 56);
  const Word carry = right(high, 57);
  return in_range({a.sign, a.exponent + carry, right(high, carry), low & bits_below(56)});
}

inline Word has_smaller_significand(const Number& a, const Number& b) {
  return b.high > a.high + (b.low > a.low);
}

inline Word is_smaller_in_size(const Number& a, const Number& b) {
  return b.exponent > a.exponent + has_smaller_significand(a, b);
}

inline Outcome<Word> is_less(const Number& a, const Number& b) {
  const Word if_negative = b.sign < 0 ? is_smaller_in_size(b, a) : Word((a.high | b.high) != 0);
  return {a.sign < 0 ? if_negative : ~b.sign & is_smaller_in_size(a, b), is_odd(a) | is_odd(b)};
}

inline Outcome<Word> is_at_most(const Number& a, const Number& b) {
  const auto [is_greater, is_unsure] = is_less(b, a);
  return {~is_greater, is_unsure};
}

inline Outcome<Word> is_equal(const Number& a, const Number& b) {
  const Word signs_differ = (a.sign ^ b.sign) & a.high;
  return {(signs_differ | (a.exponent ^ b.exponent) | (a.high ^ b.high) | (a.low ^ b.low)) == 0,
          is_odd(a) | is_odd(b)};
}

/// The place of the leading one of high 2^60 + low, which is the exponent of the largest of three
/// doubles.
inline Word leading_place(Word high, Word low) {
  const Doubles top = scaled(right(high, 6), 66);
  const Doubles middle = scaled((high << 46 | right(low, 14)) & bits_below(52), 14);
  const Doubles bottom = scaled(low & bits_below(52), 0);
  return right(bits_of(greater(top, greater(middle, bottom))), 52) - 1023;
}

inline Outcome<Number> add(const Number& a, const Number& b) {
  const Word swaps = is_smaller_in_size(a, b);
  const Word exponent = swaps ? b.exponent : a.exponent;
  const Word gap = exponent - (swaps ? a.exponent : b.exponent);

  // The smaller term is moved down by the gap. The low words get four guard bits.
  const Word small_high = swaps ? a.high : b.high;
  const Word small_low = (swaps ? a.low : b.low) << 4;
  const Word lost = (small_low & ~left(Word{} - 1, gap)) | left(small_high, 124 - gap);
  const Word crossing = left(small_high, 60 - gap) | right(small_high, gap - 60);
  const Word moved_low = right(small_low, gap) | (crossing & bits_below(60)) | (~(lost == 0) & 1);

  const Word subtracts = a.sign ^ b.sign;
  const Word sum = ((swaps ? b.low : a.low) << 4) + (moved_low ^ right(subtracts, 4)) - subtracts;
  const Word high =
      (swaps ? b.high : a.high) + (right(small_high, gap) ^ subtracts) + right(sum, 60);
  const Word low = sum & bits_below(60);

  // The leading one goes to bit 117, where a carry puts it, and the low word takes 61 bits.
  const Word up = 117 - leading_place(high, low);
  Outcome<Number> result =
      rounded({swaps ? b.sign : a.sign, exponent + 1 - up,
               right(left(high, up), 1) | right(low, 61 - up) | left(low, up - 61),
               (left(low, up) | left(high, up + 60)) & bits_below(61)});
  result.value.sign &= ~(subtracts & (result.value.high == 0));
  return result;
}

inline Outcome<Number> multiply(const Number& a, const Number& b) {
  const auto digits = [](const Number& x) {
    return std::array<Word, 4>{x.low & bits_below(28), right(x.low, 28), x.high & bits_below(28),
                               right(x.high, 28)};
  };
  const auto p = digits(a);
  const auto q = digits(b);
  std::array<Word, 7> columns{};
  for (int j = 0; j < 4; ++j) {
    for (int k = 0; k < 4; ++k) columns[j + k] += half_product(p[j], q[k]);
  }
  for (int k = 1; k < 4; ++k) columns[k] += right(columns[k - 1], 28);
  const Word lost =
      ((columns[0] | columns[1] | columns[2]) & bits_below(28)) | (columns[3] & bits_below(24));
  const Word sum = right(columns[3], 24) + ((columns[4] & bits_below(56)) << 4) +
                   ((columns[5] & bits_below(28)) << 32);
  const Word high = columns[6] + right(columns[5], 28) + right(columns[4], 56) + right(sum, 60);
  const Word low = (sum & bits_below(60)) | (~(lost == 0) & 1);
  const Word carry = right(high, 57);
  return rounded({a.sign ^ b.sign, a.exponent + b.exponent + (carry - kBias), right(high, carry),
                  left(low, 1 - carry) | (high & carry) << 60});
}

// A quotient or a root is found by long division, in digits of 45 bits that are doubles. The first
// two remainders are then exact, and the result is good to 2^-134.

/// Multiples of 2^-45, 2^-90 and 2^-135.
using Digits = std::array<Doubles, 3>;

/// Of the significand in [1, 2), or of twice that where the mask is set.
inline Digits digits_of(const Number& a, Word doubles) {
  const Doubles factor = doubles ? power_of_two(1) : power_of_two(0);
  return {factor * scaled(right(a.high, 11), -45),
          factor * scaled((a.high & bits_below(11)) << 34 | right(a.low, 22), -90),
          factor * scaled(a.low & bits_below(22), -112)};
}

/// A product, rounded to a multiple of 2^place, and that multiple's count.
struct Digit {
  Digit(Doubles a, Doubles b, int place) {
    const Doubles offset = 1.5 * power_of_two(place + 52);
    const Doubles sum = fused(a, b, offset);
    value = sum - offset;
    count = bits_of(sum) - bits_of(offset);
  }

  Doubles value;
  Word count;
};

/// The digits may be negative. A result too near a tie to tell is unsure.
inline Outcome<Number> from_digits(Word sign, Word exponent, Word first, Word second, Word third) {
  constexpr long long kMargin = 8;
  const Word last = third + bit(22);
  const Word low = ((second & bits_below(34)) << 22) + (last >> 23);
  const Word high = (first << 11) + (second >> 34) + (low >> 56);
  Outcome<Number> result = in_range({sign, exponent, high, low & bits_below(56)});
  result.is_unsure |= ((last + kMargin) & bits_below(23)) < 2 * kMargin;
  return result;
}

inline Outcome<Number> divide(const Number& a, const Number& b) {
  const Word doubles = has_smaller_significand(a, b);
  const Digits n = digits_of(a, doubles);
  const Digits d = digits_of(b, Word{});
  const Doubles inverse = 1 / (d[0] + d[1]);
  const Digit first(n[0] + n[1], inverse, -45);
  const Doubles cross = Digit(first.value, d[1], -90).value;
  const Doubles remainder = (fused(-first.value, d[0], n[0]) + n[1]) - cross;
  const Doubles tail = fused(-first.value, d[2], n[2]) - fused(first.value, d[1], -cross);
  const Digit second(remainder, inverse, -90);
  const Doubles rest = fused(-second.value, d[0], remainder) + tail;
  const Digit third(fused(-second.value, d[1] + d[2], rest), inverse, -135);
  Outcome<Number> result = from_digits(a.sign ^ b.sign, a.exponent - b.exponent + doubles + kBias,
                                       first.count, second.count, third.count);
  result.is_unsure |= is_odd(b) | (b.high == 0);
  return result;
}

inline Outcome<Number> square_root(const Number& a) {
  const Word is_zero = a.high == 0;
  const Digits n = digits_of(a, (a.exponent & 1) == 0);
  const Doubles rough = root(n[0] + n[1]);
  const Doubles inverse = is_zero ? Doubles{} : 0.5 / rough;
  const Digit first(rough, power_of_two(0), -45);
  const Doubles remainder = fused(-first.value, first.value, n[0]) + n[1];
  const Digit second(remainder, inverse, -90);
  const Doubles rest = fused(-2 * first.value, second.value, remainder) + n[2];
  const Digit third(fused(-second.value, second.value, rest), inverse, -135);
  Outcome<Number> result = from_digits(a.sign, right(a.exponent + kBias, 1) & ~is_zero, first.count,
                                       second.count, third.count);
  result.is_unsure |= a.sign & ~is_zero;
  return result;
}

inline Outcome<Number> from_doubles(Doubles value) {
  const Word bits = bits_of(value);
  const Word field = right(bits, 52) & bits_below(11);
  const Word is_zero = bits << 1 == 0;
  const Word high = ((bits & bits_below(52)) | bit(52)) << 4;
  return {{bits < 0, is_zero ? Word{} + kZero : field + (kBias - 1023), high & ~is_zero, Word{}},
          (((field + 1) & (bits_below(11) - 1)) == 0) & ~is_zero};
}

inline Outcome<Doubles> to_doubles(const Number& a) {
  const Word is_zero = a.high == 0;
  const Word tail = (a.high & bits_below(11)) << 1 | (~(a.low == 0) & 1);
  const Doubles significand = scaled(right(a.high, 11), -45) + scaled(tail, -57);
  const Word power = (a.exponent - kBias) & ~is_zero;
  return {std::bit_cast<Doubles>((bits_of(significand) + (power << 52)) | a.sign << 63),
          (power > 1022) | (power < -1022)};
}

}  // namespace weir::detail::quad_word
