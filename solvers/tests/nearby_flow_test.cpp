#include "solvers/equations/nearby_flow.hpp"

#include <gtest/gtest.h>

#include "solvers/equations/density_from_energy.hpp"

namespace weir::detail {
namespace {

template <class Real>
Real flux_of(const Gas<Real>& gas) {
  return gas.rho * gas.u * gas.u + gas.p;
}

// Of a gas with a density and a speed of sound of 1. Returns whether the quick way held.
bool expect_flux_of_roots(double gamma, double mach, double relief) {
  const DensityMap<double> map(gamma);
  const DensityMap<Quad> fine(gamma);
  const Quad energy = square(Quad(mach)) / 2 + 1 / (Quad(gamma) - 1);
  const auto solved = [&](double fall) {
    return fine.solve(Quad(1 / Quad(gamma)), Quad(mach), energy, Quad(-fall), abs(mach) > 1);
  };
  const auto fall = [&](int k) { return relief * (k - 3.5) / 3.5; };
  NearbyFlow<double> flow{};
  map.with_growth<double>([&](const auto& density) {
    NearbyFlows<double>(gamma).follow(NodeFlow<double>{1, 1, mach}, fall, density, flow);
  });
  for (int k = 0; flow.holds && k < kNearbyPoints; ++k) {
    EXPECT_NEAR(flow.changes[k], to_double(Quad(flux_of(solved(fall(k))) - flux_of(solved(0)))),
                3 * epsilon<double>() * (1 + mach * mach))
        << "gamma " << gamma << ", Mach " << mach << ", relief " << relief;
  }
  return flow.holds;
}

TEST(NearbyFlow, HasTheFluxOfTheRootsWhereverItClaimsTo) {
  for (const double gamma : {2.0, 5.0 / 3, 1.4, 1.27, 1.05, 3.0}) {
    for (const double mach : {0.0, 1e-5, -0.1, 0.5, 0.9, 0.999, 1.001, -1.2, 2.5, 20.0}) {
      for (const double relief : {1e-7, 1e-3, 0.02, 0.1, 0.4, 3.0}) {
        const bool is_easy = relief <= 0.02 && abs(abs(mach) - 1) >= 0.5 && gamma > 1.1;
        EXPECT_TRUE(expect_flux_of_roots(gamma, mach, relief) || !is_easy)
            << "gamma " << gamma << ", Mach " << mach << ", relief " << relief;
      }
    }
  }
}

TEST(NearbyFlow, DoesNotHoldWhereTheFlowChokes) {
  for (const double mach : {0.9, 1.1}) EXPECT_FALSE(expect_flux_of_roots(1.4, mach, 0.1)) << mach;
}

TEST(IsentropicCurves, AreGoodToRoundOffForUsualGases) {
  for (const double n : {1.0, 2.0, 3.0, 5.0, 2 / 0.27, 10.0}) {
    for (const auto* curve :
         {&isentropic_curves<double>(n).subsonic, &isentropic_curves<double>(n).supersonic,
          &isentropic_curves<double>(n).growth})
      EXPECT_TRUE(curve->is_exact) << n;
  }
}

}  // namespace
}  // namespace weir::detail
