#include "solvers/fluxes/source_quadrature.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace weir::detail {
namespace {

constexpr double kGravity = 9.81;

// NXS07 (3.59) and (3.65) by bisection, for two points on one branch.
double bound_by_bisection(const FlowPoint<double>& left, const FlowPoint<double>& right,
                          bool supercritical) {
  const double critical = std::cbrt(left.m * left.m / kGravity);
  const double head = 1.5 * critical + std::abs(right.b - left.b);
  double near = critical;
  double far = supercritical ? 0 : head;
  for (int step = 0; step < 100; ++step) {
    const double h = (near + far) / 2;
    (h + cube(critical) / (2 * h * h) < head ? near : far) = h;
  }
  return square(left.m / (2 * left.h * right.h)) * cube(std::abs(near - critical));
}

// The limiter skips its bound after a cheap test, which must never skip one that would act.
TEST(CellSource, ActsExactlyWhereTheBoundIsPassed) {
  const CellSource<double> source(kGravity, true);
  std::mt19937 random(1);
  const auto power = [&](double lowest, double highest) {
    return std::pow(10, std::uniform_real_distribution(lowest, highest)(random));
  };
  int limited = 0;
  for (int trial = 0; trial < 20000; ++trial) {
    const bool supercritical = trial % 2 == 0;
    const double m = std::sqrt(kGravity) * (supercritical ? power(0.2, 1) : power(-2, -0.1));
    const double h = 1 + power(-2, -0.7);
    const FlowPoint<double> left{1, m, m, 0};
    const FlowPoint<double> right{h, m, m / h, power(-6, 0)};
    const double alpha = moving_correction(left, right);
    const double beta = bound_by_bisection(left, right, supercritical);
    const double size = std::min(alpha, 3 * beta);
    const double expected = size <= beta ? size : size - square(size - beta) / (4 * beta);
    limited += alpha > beta ? 1 : 0;
    ASSERT_NEAR(
        source(left, left, right, right.b)[0] - hydrostatic_source(kGravity, 1.0, h, right.b),
        expected, 1e-6 * expected + 1e-14)
        << "m = " << m << ", h = " << h << ", rise = " << right.b;
  }
  EXPECT_GT(limited, 2000);
}

}  // namespace
}  // namespace weir::detail
