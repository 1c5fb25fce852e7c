// Each operation on a batch of quads must give the bits that the scalar does.
#include <gtest/gtest.h>

#include <random>

#include "solvers/numbers/rough.hpp"

#ifdef WEIR_QUAD_BATCHES
namespace weir::detail {
namespace {

using Bits = unsigned __int128;
constexpr int kBias = 16383;
constexpr int kBatches = 20000;

Bits bits_of(const Quad& value) { return std::bit_cast<Bits>(value.backend().value()); }
Quad from_bits(Bits bits) { return std::bit_cast<__float128>(bits); }

// Random pairs of the kinds on which rounding goes wrong.
class Pairs {
 public:
  std::array<Quad, 2> next() {
    const Quad a = number(exponent());
    const int own = static_cast<int>(bits_of(a) >> 112) & 0x7fff;
    const Quad b = number(std::clamp(own + below(251) - 125, 0, 0x7fff));
    // clang-format off
    switch (below(10)) {
      case 0: return {a, number(exponent())};
      case 1: return {a, number(std::clamp(own + below(5) - 2, 0, 0x7fff))};
      case 2: return {a, either_sign(from_bits(bits_of(a) ^ (fraction() >> below(113))))};  // cancels
      case 3: return {a, either_sign(from_bits(bits_of(a) + below(5) - 2))};
      case 4: return {a, number(std::clamp(own - 112 - below(4), 0, 0x7fff))};  // a tie in a sum
      case 5: return {a * b, b};  // a quotient that is exact or nearly so
      case 6: return {a * a, a};
      case 7: return {near_tie_times(b), b};
      default: return below(2) == 0 ? std::array{a, b} : std::array{b, a};
    }
    // clang-format on
  }

 private:
  int below(int end) { return static_cast<int>(random_() % end); }
  Quad either_sign(const Quad& a) { return below(2) == 0 ? a : Quad(-a); }

  int exponent() {
    const std::array choices{kBias + below(9) - 4,       kBias + below(300) - 150,
                             kBias + below(2200) - 1100, below(0x8000),
                             below(4) * below(40),       0x7fff - below(4) * below(40),
                             kBias / 2 + below(5) - 2,   3 * kBias / 2 + below(5) - 2};
    return choices[below(2) == 0 ? 0 : below(choices.size())];
  }

  // Short fractions give ties in a product, and runs of ones give carries.
  Bits fraction() {
    const Bits ones = (Bits{1} << 112) - 1;
    const Bits any = (Bits{random_()} << 64 | random_()) & ones;
    const Bits tail = ones >> below(113);
    const Bits single = Bits{1} << below(112);
    const std::array<Bits, 9> choices{
        any, any,    any & ~tail,     any | tail,           any & tail,
        0,   single, ones - below(3), (any >> 55 | 1) << 55};
    return choices[below(choices.size())];
  }

  Quad number(int exponent) {
    return either_sign(below(30) == 0 ? Quad(0) : from_bits(Bits(exponent) << 112 | fraction()));
  }

  Quad near_tie_times(const Quad& b) {
    const Quad quotient = from_bits(Bits{kBias} << 112 | fraction());
    return fmaq(quotient.backend().value(), b.backend().value(), ldexp(b, -113).backend().value());
  }

  std::mt19937_64 random_{2027};
};

template <class Operation>
void expect_scalar_bits(const Operation& operation) {
  Pairs pairs;
  for (int batch = 0; batch < kBatches; ++batch) {
    SoftwareWords<Quad> a;
    SoftwareWords<Quad> b;
    for (Index n = 0; n < kSoftwareLanes; ++n) std::tie(a[n], b[n]) = std::tuple_cat(pairs.next());
    const auto lanes = lanes_of(operation(load<QuadBatch>(a.data()), load<QuadBatch>(b.data())));
    for (Index n = 0; n < kSoftwareLanes; ++n) {
      const Quad expected = operation(a[n], b[n]);
      // Of two NaNs, the compiler chooses which a sum or a product passes on.
      if (bits_of(lanes[n]) == bits_of(expected) || (isnan(lanes[n]) && isnan(expected))) continue;
      FAIL() << std::hexfloat << a[n] << " and " << b[n] << " give " << lanes[n] << ", not "
             << expected;
    }
  }
}

#define WEIR_TEST_BITS(Name, expression)                                                   \
  TEST(QuadBatch, Name##AsScalarsDo) {                                                     \
    expect_scalar_bits(                                                                    \
        []<class V>(const V& a, [[maybe_unused]] const V& b) -> V { return expression; }); \
  }
WEIR_TEST_BITS(Adds, a + b)
WEIR_TEST_BITS(Subtracts, a - b)
WEIR_TEST_BITS(Multiplies, a* b)
WEIR_TEST_BITS(Divides, a / b)
WEIR_TEST_BITS(TakesRoots, sqrt(a))
WEIR_TEST_BITS(ChangesSigns, -abs(a))
WEIR_TEST_BITS(TakesTheLarger, larger(a, b))
WEIR_TEST_BITS(TakesTheSmaller, smaller(a, b))
WEIR_TEST_BITS(Orders, select(a <= b, ratio<V>(1), ratio<V>(-1, 3)))
WEIR_TEST_BITS(Equates, select(a == b, ratio<V>(1), ratio<V>(0)))
WEIR_TEST_BITS(RoundsToDouble, from_rough<V>(rough(a)))
// Results stay unpacked, so they must serve as arguments as they are.
WEIR_TEST_BITS(Chains, select(a - a == b * ratio<V>(0), V(sqrt(abs(a / b + a * b)) - (b - b)), a))
#undef WEIR_TEST_BITS

}  // namespace
}  // namespace weir::detail
#endif
