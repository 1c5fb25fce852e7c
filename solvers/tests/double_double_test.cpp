// Double-double arithmetic against the 50-digit type.
#include <gmock/gmock.h>

#include <random>

#include "solvers/numbers/cube_root.hpp"
#include "solvers/numbers/software_batch.hpp"
#include "weir/wide.hpp"

namespace weir::detail {
namespace {

using Batch = DoubleDoubleBatch;
using Pair = std::array<DoubleDouble, 2>;

constexpr double kUnit = 0x1p-106;  // the square of double's unit round-off
constexpr double kInfinity = std::numeric_limits<double>::infinity();

Wide widened(DoubleDouble a) { return Wide(a.high()) + Wide(a.low()); }

// Pairs of about these sizes. In every other one, the second is the first or its negative, to
// between 0 and 110 bits.
std::vector<Pair> pairs_near(int first_exponent, int second_exponent) {
  std::mt19937_64 bits(first_exponent + 2000);
  const auto fraction = [&] { return std::ldexp(to_double(bits() >> 11), -53); };
  const auto number = [&](int exponent) {
    const double high = std::ldexp(bits() % 2 == 0 ? 1 + fraction() : -1 - fraction(), exponent);
    return DoubleDouble(high) + std::ldexp(fraction() - 0.5, exponent - 52);
  };
  std::vector<Pair> pairs;
  for (int n = 0; n < 2000; ++n) {
    const DoubleDouble a = number(first_exponent);
    const bool is_close = n % 2 == 1 && first_exponent == second_exponent;
    pairs.push_back({a, is_close ? (n % 4 == 1 ? a : -a) + number(first_exponent - n % 111 - 1)
                                 : number(second_exponent)});
  }
  return pairs;
}

// The largest relative error of a batch, in units of u². Scalars must give the same bits.
template <class Operation>
double worst_error(const std::vector<Pair>& pairs, const Operation& operation,
                   bool has_same_bits = true) {
  double worst = 0;
  for (std::size_t first = 0; first < pairs.size(); first += kSoftwareLanes) {
    std::array<std::array<DoubleDouble, kSoftwareLanes>, 2> in;
    for (Index n = 0; n < kSoftwareLanes; ++n) {
      for (int k = 0; k < 2; ++k) in[k][n] = pairs[first + n][k];
    }
    const auto out = lanes_of(operation(load<Batch>(in[0].data()), load<Batch>(in[1].data())));
    for (Index n = 0; n < kSoftwareLanes; ++n) {
      EXPECT_TRUE(!has_same_bits || out[n] == operation(in[0][n], in[1][n]));
      const Wide exact = operation(widened(in[0][n]), widened(in[1][n]));
      const Wide error = abs(widened(out[n]) - exact);
      const double units = error == 0 ? 0 : to_double(error / abs(exact)) / kUnit;
      worst = std::max(worst, std::isnan(units) ? kInfinity : units);
    }
  }
  return worst;
}

TEST(DoubleDouble, SumsKeepTheirBoundHoweverMuchCancels) {
  for (const auto& [first, second] :
       {std::pair(0, 0), {0, -53}, {3, 60}, {1020, 1020}, {-960, -960}, {900, -900}}) {
    EXPECT_LE(worst_error(pairs_near(first, second), std::plus()), 3.01) << first;
    EXPECT_LE(worst_error(pairs_near(first, second), std::minus()), 3.01) << first;
  }
}

TEST(DoubleDouble, ProductsAndQuotientsKeepTheirBoundsToTheEndsOfTheRange) {
  for (const auto& [first, second] : {std::pair(0, 0), {510, 510}, {1020, -960}, {-480, -480}})
    EXPECT_LE(worst_error(pairs_near(first, second), std::multiplies()), 5) << first;
  for (const auto& [first, second] :
       {std::pair(0, 0), {1020, 1020}, {500, -520}, {-960, -960}, {0, 960}})
    EXPECT_LE(worst_error(pairs_near(first, second), std::divides()), 15.01) << first;
}

TEST(DoubleDouble, RootsKeepTheirBoundsToTheEndsOfTheRange) {
  for (const int exponent : {0, 1, 2, 1020, -960}) {
    const std::vector<Pair> pairs = pairs_near(exponent, 7);
    EXPECT_LE(worst_error(pairs, [](const auto& a, const auto&) { return sqrt(abs(a)); }),
              25.0 / 8);
    EXPECT_LE(worst_error(pairs, [](const auto& a, const auto&) { return cbrt(a); }), 8);
  }
}

TEST(DoubleDouble, ComparesAndChoosesByBothParts) {
  const std::vector<Pair> pairs = pairs_near(0, 0);
  EXPECT_EQ(worst_error(pairs, [](const auto& a, const auto& b) { return select(a < b, a, b); }),
            0);
  EXPECT_EQ(worst_error(pairs, [](const auto& a,
                                  const auto& b) { return select(a == b || a >= -b, a, -b); }),
            0);
  const Batch less(DoubleDouble(1, -0x1p-80));
  EXPECT_EQ(lanes_of(max(less, Batch(1)))[3], 1);
  EXPECT_LT(lanes_of(min(Batch(1), less))[3], 1);
}

TEST(DoubleDouble, HasZerosInfinitiesAndNaNsLikeDouble) {
  const DoubleDouble huge = std::numeric_limits<DoubleDouble>::max();
  for (const DoubleDouble& beyond :
       {huge + huge, huge * 2, 1 / DoubleDouble(0), sqrt(DoubleDouble(kInfinity))})
    EXPECT_EQ(beyond, kInfinity);
  EXPECT_EQ(1 / DoubleDouble(kInfinity), 0);
  EXPECT_TRUE(isnan(sqrt(DoubleDouble(-1))));
  for (const Batch& zero : {sqrt(Batch(0)), cbrt(Batch(0)), Batch(1) / Batch(kInfinity)})
    EXPECT_EQ(lanes_of(zero)[0], 0);
  EXPECT_FALSE(isfinite(lanes_of(Batch(huge) + Batch(huge))[0]));
}

TEST(DoubleDouble, TakesDecimalsFractionsAndFunctionsToItsEpsilon) {
  EXPECT_EQ(epsilon<DoubleDouble>(), 0x1p-104);
  const auto near = [](DoubleDouble value, const Wide& exact) {
    return abs(widened(value) / exact - 1) <= 0x1p-104;
  };
  const auto tenth = from_decimal<DoubleDouble>("0.1");
  EXPECT_TRUE(near(tenth, Wide(1) / 10));
  EXPECT_TRUE(near(ratio<DoubleDouble>(-13, 3), Wide(-13) / 3));
  EXPECT_TRUE(near(exp(tenth), exp(Wide(1) / 10)));
  EXPECT_TRUE(near(sin(tenth), sin(Wide(1) / 10)));
  EXPECT_EQ(floor(DoubleDouble(3, -0x1p-70)), 2);
}

TEST(CubeRoot, IsWithinAUnitInTheLastPlaceOverTheWholeRange) {
  for (int exponent = -1073; exponent < 1023; ++exponent) {
    const double value = std::ldexp(1.5 + std::sin(exponent) / 2, exponent);
    EXPECT_LE(abs(cube_root(-value) / cbrt(Wide(value)) + 1), epsilon<double>()) << value;
  }
  EXPECT_EQ(cube_root(0.0), 0);
  EXPECT_EQ(cube_root(kInfinity), kInfinity);
}

}  // namespace
}  // namespace weir::detail
