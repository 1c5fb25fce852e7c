#include <gtest/gtest.h>
#include <boost/math/tools/polynomial.hpp>

#include "solvers/reconstruction/weno5_interior.hpp"
#include "solvers/reconstruction/weno9.hpp"

namespace weir::detail {
namespace {

const Quad kRoundOff = 1e5 * epsilon<Quad>();

// Of (x + 1/3)^degree, on cells of width 1 centred on the integers.
Quad value_at(const Quad& x, int degree) { return pow(x + Quad(1) / 3, degree); }
Quad average_at(const Quad& x, int degree) {
  return (value_at(x + 0.5, degree + 1) - value_at(x - 0.5, degree + 1)) / (degree + 1);
}

template <int N>
Vec<Quad, N> differences_of(Quad (*sample)(const Quad&, int), int degree) {
  return Vec<Quad, N>::generate(
      [&](int k) { return sample(k + 1 - N / 2, degree) - sample(k - N / 2, degree); });
}

// An enormous epsilon leaves the linear weights.
const Quad kLinear = 1e60;

template <int N, class Increment>
void expect_exact(Quad (*sample)(const Quad&, int), const Quad& x, int any_weights,
                  int linear_weights, const Increment& increment) {
  const auto error = [&](int degree, const Quad& small) {
    return abs(sample(0, degree) + increment(differences_of<N>(sample, degree), small) -
               value_at(x, degree));
  };
  for (int degree = 0; degree <= any_weights; ++degree)
    EXPECT_LT(error(degree, 1e-6), kRoundOff) << degree;
  for (int degree = 0; degree <= linear_weights; ++degree)
    EXPECT_LT(error(degree, kLinear), kRoundOff) << degree;
  EXPECT_GT(error(linear_weights + 1, kLinear), 1e-4);
}

TEST(Weno5, IsExactForPolynomials) {
  expect_exact<4>(average_at, 0.5, 2, 4, Weno5::increment<1, Quad>);
  expect_exact<4>(average_at, -0.5, 2, 4, Weno5::increment<-1, Quad>);
}

TEST(Weno5, ItsWeightsGiveItsDamping) {
  const Vec<double, 4> d{0.3, -0.1, 0.7, 0.2};
  EXPECT_NEAR(dot(Weno5::weights<-1>(d, 1e-6), third_differences<-1>(d)),
              Weno5::damping<-1>(d, 1e-6), 1e-15);
}

TEST(Weno5, IsExactForPolynomialsInsideTheCell) {
  expect_exact<4>(average_at, 0, 2, 5, weno5_centre<Quad>);
  const Weno5Gauss<Quad> gauss;
  for (const int side : {0, 1}) {
    expect_exact<4>(average_at, (2 * side - 1) * sqrt(Quad(15)) / 10, 2, 4,
                    [&](const auto& d, const Quad& small) { return gauss(d, small)[side]; });
  }
}

TEST(Weno5, InterpolatesPolynomials) {
  expect_exact<4>(value_at, 0.5, 2, 4, Weno5Interpolation::increment<1, Quad>);
  expect_exact<4>(value_at, -0.5, 2, 4, Weno5Interpolation::increment<-1, Quad>);
}

TEST(Weno9, IsExactForPolynomials) {
  expect_exact<8>(average_at, 0.5, 4, 8, Weno9::increment<Quad>);
}

// Jiang and Shu's definition, with no algebra: the right edge's value from 2 R - 1 averages. Each
// stencil's polynomial is the derivative of that through its running sums.
template <int R>
Quad weno_by_definition(const std::array<Quad, 2 * R - 1>& averages,
                        const std::array<int, R>& linear_weights) {
  using Polynomial = boost::math::tools::polynomial<Quad>;
  const Quad half = Quad(1) / 2;
  Quad sum = 0;
  Quad weights = 0;
  for (int k = 0; k < R; ++k) {
    const auto edge = [&](int m) { return Quad(k + m - R + half); };
    Polynomial primitive;
    Quad running = 0;
    for (int m = 1; m <= R; ++m) {
      Polynomial term(running += averages[k + m - 1]);
      for (int n = 0; n <= R; ++n) {
        if (n != m) term *= Polynomial{Quad(-edge(n) / (m - n)), Quad(Quad(1) / (m - n))};
      }
      primitive += term;
    }
    Quad beta = 0;
    Polynomial derivative = primitive.prime();
    for (int order = 1; order < R; ++order) {
      derivative = derivative.prime();
      const Polynomial integral = (derivative * derivative).integrate();
      beta += integral(half) - integral(-half);
    }
    const Quad weight = linear_weights[k] / square(Quad(beta + half));
    sum += weight * primitive.prime()(half);
    weights += weight;
  }
  return sum / weights;
}

// Other indicators give another sound scheme, so no property of a flow would show a wrong one.
TEST(Weno, HasTheIndicatorsOfItsDefinition) {
  const std::array<Quad, 9> v{3, -1, 4, 1, -5, 9, 2, -6, 5};
  const auto step = [&](int k) { return Quad(v[k + 1] - v[k]); };
  EXPECT_LT(abs(v[2] + Weno5::increment<1>(Vec<Quad, 4>::generate(step), Quad(0.5)) -
                weno_by_definition<3>({v[0], v[1], v[2], v[3], v[4]}, {1, 6, 3})),
            kRoundOff);
  EXPECT_LT(abs(v[4] + Weno9::increment(Vec<Quad, 8>::generate(step), Quad(0.5)) -
                weno_by_definition<5>(v, {1, 20, 60, 40, 5})),
            kRoundOff);
}

TEST(Weno5, IgnoresAJumpInItsStencil) {
  EXPECT_LT(abs(Weno5::increment<1>(Vec<double, 4>{0, 0, 1, 0}, 1e-6)), 1e-10);
  EXPECT_LT(abs(Weno5::increment<1>(Vec<float, 4>{0, 0, 1e8F, 0}, 1e-12F)),
            1e8F * epsilon<float>());
  EXPECT_EQ(Weno5::increment<1>(Vec<float, 4>{0, 0, 0, 0}, 1e-12F), 0);
}

}  // namespace
}  // namespace weir::detail
