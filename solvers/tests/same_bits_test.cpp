// What libraries and processors do each in their own way, weir must do in one.
#include <gtest/gtest.h>

#include <boost/multiprecision/cpp_int.hpp>
#include <random>

#include "solvers/numbers/simd.hpp"

namespace weir::detail {
namespace {

template <class V>
void expect_extremes_as_of_scalars() {
  using Real = RealOf<V>;
  const std::array<Real, 5> values{0, -Real(0), 1, -2, std::numeric_limits<Real>::quiet_NaN()};
  const auto bits = [](Real value) { return std::bit_cast<BitsOf<Real>>(value); };
  for (const Real a : values) {
    for (const Real b : values) {
      EXPECT_EQ(bits(lanes_of(larger(V(a), V(b)))[0]), bits(a > b ? a : b)) << a << " " << b;
      EXPECT_EQ(bits(lanes_of(smaller(V(a), V(b)))[0]), bits(a < b ? a : b)) << a << " " << b;
    }
  }
}

TEST(Lanes, TreatNanAndBothZerosAsScalarsDo) {
  expect_extremes_as_of_scalars<BatchOf<float>>();
  expect_extremes_as_of_scalars<BatchOf<double>>();
  expect_extremes_as_of_scalars<Bundle<BatchOf<double>, 2>>();
}

// For x in [1, 4), by whole numbers: the root lies within half a unit of the last place.
void expect_nearest_root(const Quad& x) {
  using boost::multiprecision::uint256_t;
  const auto whole = [](const Quad& value) {
    const Quad high = floor(ldexp(value, 56));
    const Quad low = ldexp(value, 112) - ldexp(high, 56);
    return uint256_t(uint256_t(static_cast<std::int64_t>(high)) << 56) +
           static_cast<std::int64_t>(low);
  };
  const uint256_t root = whole(sqrt(x));
  const uint256_t four_times = whole(x) << 114;
  EXPECT_TRUE((2 * root - 1) * (2 * root - 1) < four_times &&
              four_times < (2 * root + 1) * (2 * root + 1))
      << x;
}

TEST(Quad, HasACorrectlyRoundedRoot) {
  std::mt19937_64 random;
  for (int k = 0; k < 5000; ++k) {
    const Quad x = 1 + 3 * (ldexp(Quad(random()), -64) + ldexp(Quad(random()), -128));
    expect_nearest_root(x);
    for (const int exponent : {-8000, -3, 1, 8000})
      ASSERT_EQ(sqrt(ldexp(x, 2 * exponent)), ldexp(sqrt(x), exponent));
  }
  const Quad unit = epsilon<Quad>();
  for (const Quad& x : {Quad(1), Quad(1 + unit), Quad(2), Quad(2.25), Quad(4 - 2 * unit)})
    expect_nearest_root(x);
  EXPECT_EQ(sqrt(Quad(0)), 0);
  EXPECT_TRUE(isnan(sqrt(Quad(-1))));
  EXPECT_TRUE(isinf(sqrt(std::numeric_limits<Quad>::infinity())));
}

}  // namespace
}  // namespace weir::detail
