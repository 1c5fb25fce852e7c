#include "solvers/equations/depth_from_energy.hpp"

#include <gtest/gtest.h>

#include "solvers/equations/density_from_energy.hpp"
#include "solvers/numbers/simd.hpp"
#include "solvers/schemes/finite_volume/reference_head.hpp"

namespace weir::detail {
namespace {

template <class Real>
class Depth : public testing::Test {};
using Reals = testing::Types<float, double, DoubleDouble, Quad>;
TYPED_TEST_SUITE(Depth, Reals);

TYPED_TEST(Depth, InvertsTheHeadInAnyFlowAndUnits) {
  using Real = TypeParam;
  for (const double unit : {1e-3, 1.0, 1e3}) {
    for (const double froude : {0.0, 1e-9, -1e-3, 0.3, -0.9, 0.99, 1.01, -1.5, 8.0, -100.0}) {
      const auto g = static_cast<Real>(9.81 * unit);
      const auto h = static_cast<Real>(0.7 * unit);
      const Real u = static_cast<Real>(froude) * sqrt(g * h);
      const DepthMap<Real> map(g);
      const Real found = map.depth(h * u, map.head(h, u, Real(0)), Real(0), abs(froude) > 1);
      const double condition = (1 + froude * froude / 2) / abs(1 - froude * froude);
      EXPECT_LT(to_double(Real(abs(found / h - Real(1)) / epsilon<Real>())), 6 * (1 + condition))
          << froude;
    }
  }
}

TYPED_TEST(Depth, IsCriticalAtAndBelowTheLeastHead) {
  using Real = TypeParam;
  const DepthMap<Real> map(Real(10));
  const Real critical = map.critical_depth(Real(2));
  const Real least = Real(3) * critical / Real(2);
  for (const Real& head : {Real(-1), Real(least / Real(2)), least,
                           Real(least * (Real(1) + Real(3) * epsilon<Real>()))}) {
    for (const bool supercritical : {false, true}) {
      EXPECT_LT(abs(map.depth(Real(2), head, Real(0), supercritical) - critical),
                Real(2) * epsilon<Real>());
    }
  }
  EXPECT_EQ(map.depth(Real(0), Real(1), Real(2), false), Real(0));
}

TYPED_TEST(Depth, TheDensityInvertsTheEnergyOfAnyGas) {
  using Real = TypeParam;
  for (const Real& gamma :
       {Real(Real(5) / Real(3)), Real(Real(7) / Real(5)), Real(Real(13) / Real(10)), Real(3),
        Real(Real(11) / Real(10)), Real(Real(103) / Real(100))}) {
    for (const double mach : {0.0, 1e-6, -0.5, 0.99, 1.01, -2.5, 30.0}) {
      const DensityMap<Real> map(gamma);
      const Real rho = Real(3) / Real(10);
      const Real p(7);
      const Real u = static_cast<Real>(mach) * sqrt(gamma * p / rho);
      const Real energy = u * u / Real(2) + map.enthalpy_factor() * p / rho;
      const auto gas =
          map.solve(p / rho * map.coldness(rho), rho * u, energy, Real(0), abs(mach) > 1);
      const double condition = to_double(Real(energy * rho / (gamma * p))) / abs(1 - mach * mach);
      EXPECT_LT(to_double(Real(abs(gas.rho / rho - Real(1)) / epsilon<Real>())),
                10 * (condition + to_double(map.enthalpy_factor())))
          << mach;
    }
  }
}

TEST(DepthBatch, EachLaneIsAsIfAlone) {
  using V = BatchOf<double>;
  std::array<double, kWidth<V>> heads{};
  for (std::size_t k = 0; k < heads.size(); ++k) heads[k] = 1 + 0.3 * to_double(k);
  const V head = load<V>(heads.data());
  std::array<double, kWidth<V>> depths{};
  store_at(depths.data(), DepthMap<double>(10).depth(V(2.0), head, V(0.0), head > V(1.4)));
  for (std::size_t k = 0; k < heads.size(); ++k) {
    EXPECT_NEAR(depths[k], DepthMap<double>(10).depth(2.0, heads[k], 0.0, heads[k] > 1.4), 1e-15);
  }
}

TYPED_TEST(Depth, TheReferenceHeadIsThatOfTheCellsEquilibrium) {
  using Real = TypeParam;
  const DepthMap<Real> map(Real(10));
  const Real m(2);
  for (const double excess : {0.0, 1e-6, 1e-3, 0.05, 1.0, 50.0}) {
    for (const double slope : {1e-5, 0.01, 0.3}) {
      for (const int regimes : {0, 1, 3}) {  // how many Gauss points are supercritical
        if (regimes == 1 && excess > 0) continue;
        const Real drop = static_cast<Real>(slope);
        const Vec<Real, 3> gauss{Real(-4) * drop, -drop, Real(-2) * drop};
        const Real head = Real(3) * map.critical_depth(m) / Real(2) + static_cast<Real>(excess);
        const auto mean = [](const Vec<Real, 3>& v) {
          return Real((Real(5) * (v[0] + v[2]) + Real(8) * v[1]) / Real(18));
        };
        const Real h = mean(Vec<Real, 3>::generate(
            [&](int q) { return map.depth(m, head, gauss[q], q + regimes > 2); }));
        const Real found =
            ReferenceHead<Real>(Real(10))(h, m, m / h, {mean(gauss), gauss, Real(0), -mean(gauss)});
        EXPECT_LT(abs(found / head - Real(1)), Real(8) * epsilon<Real>())
            << excess << " " << slope << " " << regimes;
      }
    }
  }
}

}  // namespace
}  // namespace weir::detail
