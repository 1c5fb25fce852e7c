#include "solvers/numbers/elementary.hpp"

#include <gtest/gtest.h>

#include <random>

#include "solvers/numbers/simd.hpp"
#include "weir/wide.hpp"

namespace weir::detail {
namespace {

template <class Real>
Wide widened(Real value) {
  Wide sum = 0;
  for (int part = 0; part < 3; ++part) {
    sum += to_double(value);
    value -= static_cast<Real>(to_double(value));
  }
  return sum;
}

template <class Real>
bool is_same_number(const Real& a, const Real& b) {
  return a == b || (!(a <= a) && !(b <= b));
}

// `own` takes any lanes. Returns its largest error, once a batch is seen to give what scalars do.
template <class Real, class Own, class Exact>
double worst_error(const Own& own, const Exact& exact, double lower, double upper) {
  using Batch = PairOf<Real>;
  std::mt19937_64 random;
  std::uniform_real_distribution<double> uniform(lower, upper);
  double worst = 0;
  for (Index done = 0; done < 800; done += kWidth<Batch>) {
    std::array<Real, kWidth<Batch>> x;
    for (Real& each : x) each = static_cast<Real>(3 * uniform(random)) / Real(3);
    const auto lanes = lanes_of(own(load<Batch>(x.data())));
    for (Index n = 0; n < kWidth<Batch>; ++n) {
      EXPECT_TRUE(lanes[n] == own(x[n])) << to_double(x[n]);
      const double error = to_double(abs(widened(lanes[n]) / exact(widened(x[n])) - 1));
      worst = larger(worst, error / to_double(epsilon<Real>()));
    }
  }
  return worst;
}

template <class Real>
class ElementaryIn : public testing::Test {};
using Reals = testing::Types<float, double, DoubleDouble, Quad>;
TYPED_TEST_SUITE(ElementaryIn, Reals);

#define WEIR_OWN(name) []<class V>(const V& lanes) { return Elementary<V>::name(lanes); }
#define WEIR_ERROR(name, lower, upper) \
  worst_error<TypeParam>(WEIR_OWN(name), [](const Wide& x) { return name(x); }, lower, upper)

TYPED_TEST(ElementaryIn, EachFunctionKeepsItsBound) {
  const double tight = std::is_same_v<TypeParam, DoubleDouble> ? 2 : 1;
  for (const double size : {1e-6, 1.0, 7.0, 70.0}) {
    EXPECT_LE(WEIR_ERROR(exp, -size, size), tight) << size;
    EXPECT_LE(WEIR_ERROR(log, 0, size), tight) << size;
    EXPECT_LE(WEIR_ERROR(log, 1, 1 + 100 * size), tight) << size;
    EXPECT_LE(WEIR_ERROR(sin, -20 * size, 20 * size), tight) << size;
    EXPECT_LE(WEIR_ERROR(cos, -20 * size, 20 * size), tight) << size;
    EXPECT_LE(WEIR_ERROR(tan, -size, size), 3) << size;
    EXPECT_LE(WEIR_ERROR(sinh, -size, size), 3) << size;
    EXPECT_LE(WEIR_ERROR(cosh, -size, size), 3) << size;
    EXPECT_LE(WEIR_ERROR(tanh, -size, size), 3) << size;
    EXPECT_LE(worst_error<TypeParam>([](const auto& x) { return cube_root(x); },
                                     [](const Wide& x) { return cbrt(x); }, -size, size),
              tight);
  }
  EXPECT_LE(WEIR_ERROR(sin, -3e6, 3e6), tight);  // some lanes go to the library
}

TYPED_TEST(ElementaryIn, APowerKeepsItsBoundForABaseOfAnySize) {
  for (const double size : {1e-4, 2.0, 1e4}) {
    for (const int sevenths : {-11, 2, 40}) {
      const auto exponent = ratio<TypeParam>(sevenths, 7);
      EXPECT_LE(worst_error<TypeParam>([&]<class V>(const V& x) { return raised(x, V(exponent)); },
                                       [&](const Wide& x) { return pow(x, widened(exponent)); },
                                       size / 10, size),
                2 + std::abs(sevenths) / 7.0);
    }
  }
}

TYPED_TEST(ElementaryIn, ExactAndExtremeValuesAreThoseOfTheLibrary) {
  using Real = TypeParam;
  using std::exp, std::log, std::sin, std::cos, std::tanh, std::cosh, std::sinh;
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  const auto expect = [](const auto& own, double at, const Real& expected) {
    const auto x = static_cast<Real>(at);
    EXPECT_TRUE(is_same_number(own(x), expected)) << at;
    EXPECT_TRUE(is_same_number(lanes_of(own(PairOf<Real>(x)))[0], expected)) << at;
  };
  for (const double at : {0.0, 1e30, -1e30, kInfinity, -kInfinity, std::nan("")}) {
    const auto x = static_cast<Real>(at);
    expect(WEIR_OWN(exp), at, exp(x));
    expect(WEIR_OWN(sin), at, sin(x));
    expect(WEIR_OWN(cos), at, cos(x));
    expect(WEIR_OWN(sinh), at, sinh(x));
    expect(WEIR_OWN(cosh), at, cosh(x));
    expect(WEIR_OWN(tanh), at, tanh(x));
  }
  for (const double at : {1.0, 0.0, -0.0, -1.0, -1e-30, -1e30, kInfinity, std::nan("")}) {
    expect(WEIR_OWN(log), at, log(static_cast<Real>(at)));
    expect([]<class V>(const V& x) { return raised(x, ratio<V>(5, 4)); }, at,
           pow(static_cast<Real>(at), ratio<Real>(5, 4)));
  }
  expect([](const auto& x) { return cube_root(x); }, -27, Real(-3));
}

}  // namespace
}  // namespace weir::detail
