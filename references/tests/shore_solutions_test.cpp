// What `weir verify` cannot see by putting these solutions into their equations.
#include <gmock/gmock.h>

#include <numbers>

#include "references/exact/make_problem.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

template <class Real = double>
State<Real> exact_at(const CasePtr& test_case, double x, double t) {
  const auto problem = make_problem<Real>(*test_case, test_case->cells);
  return problem->exact({Real(x), Real(0), Real(t), problem->bottom({Real(x)})});
}

// With Chézy's law and h = 1 + x / 10, the integral has a closed form.
TEST(Channel, HasItsBottomToTheWorkingPrecision) {
  const CasePtr channel = parse_case(
      "format = 1\ngravity = 10\ndomain = [0, 10]\nend_time = 1\nfriction = { law = 'chezy', "
      "coefficient = 4 }\n"
      "channel = { discharge = -2, depth = '1 + x/10' }\nboundary = { left = 'fixed', right = "
      "'fixed' }",
      "channel");
  const auto problem = make_problem<Quad>(*channel, {10, 1});
  for (const Quad x : {-1.0, 0.0, 3.7, 10.0, 10.5}) {
    const auto rise = [](const Quad& h) { return Quad(-h - 1 / (5 * h * h) - 5 / (4 * h * h)); };
    EXPECT_LT(abs(problem->bottom({x}) + problem->datum - (rise(1 + x / 10) - rise(2))), 1e-32);
  }
}

TEST(Channel, HasNoStepUnderItsJump) {
  const auto problem = make_problem<double>(*load_case("macdonald-jump"), {10, 1});
  EXPECT_NEAR(problem->bottom({500 - 1e-9}), problem->bottom({500 + 1e-9}), 1e-10);
  EXPECT_NEAR(problem->bottom({1000}) + problem->datum, 0, 1e-14);
}

TEST(Channel, NeedsWaterAndNoBottomOfItsOwn) {
  const auto make = [](const std::string& keys) {
    make_problem<double>(
        *parse_case("format = 1\nextends = 'macdonald-subcritical'\n" + keys, "own"), {10, 1})
        ->friction({});
  };
  for (const auto& [keys, message] :
       Options{{"channel = { discharge = 1, depth = '1 - x/500' }", "must be positive"},
               {"bottom = 0", "gives the bottom"},
               {"friction = { law = 'manning', coefficient = -1 }", "negative"},
               {"friction = { law = 'maning', coefficient = 1 }", "did you mean 'manning'"},
               {"friction = 0.03", "needs a table"}})
    EXPECT_THAT([&] { make(keys); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr(message)));
}

TEST(Runup, IsTheLinearWaveWhenItIsLowAndReachesItsAmplitude) {
  const double k = 2 * std::numbers::pi / 1.26064;
  for (const double x : {0.0, 0.3, 0.9}) {
    const double w = exact_at(load_case("carrier-greenspan", {{"A", "1e-7"}}), x, 0.2)[0] + x - 1;
    EXPECT_NEAR(w / 1e-7, std::cyl_bessel_j(0, 2 * k * std::sqrt(1 - x)) * std::cos(0.2 * k), 1e-5);
  }
  const CasePtr beach = parse_case(
      "format = 1\nextends = 'carrier-greenspan'\ngravity = 9.81\ndomain = [-5000, 500]\n"
      "runup = { slope = 0.02, shore = 100, amplitude = 1.5, period = 300 }",
      "beach");
  EXPECT_GT(exact_at(beach, 174.99, 0)[0], 0);
  EXPECT_EQ(exact_at(beach, 175.01, 0)[0], 0);
  EXPECT_GT(exact_at(beach, 24.99, 150)[0], 0);
  EXPECT_EQ(exact_at(beach, 25.01, 150)[0], 0);
  EXPECT_THROW(load_case("carrier-greenspan", {{"A", "0.05"}}), InputError);
}

TEST(GasRiemann, HasSodsPlateausAndNohsDensity) {
  const auto [rho, m, energy] = exact_at(load_case("sod"), 0.6, 0.2);
  EXPECT_NEAR(rho, 0.42632, 1e-5);
  EXPECT_NEAR(m / rho, 0.92745, 1e-5);
  EXPECT_NEAR(0.4 * (energy - m * m / rho / 2), 0.30313, 1e-5);
  EXPECT_NEAR(exact_at<float>(load_case("sod"), 0.8, 0.2)[0], 0.26557, 1e-5);
  const CasePtr noh = load_case("sod", {{"rho_right", "1"},
                                        {"u_left", "1"},
                                        {"u_right", "-1"},
                                        {"p_left", "1e-12"},
                                        {"p_right", "1e-12"}});
  EXPECT_NEAR(exact_at(noh, 0.51, 0.2)[0], 6, 1e-9);
}

TEST(GasRiemann, EndsInAVacuumAtItsEscapeSpeed) {
  const double front = 5 * std::sqrt(1.4) * 0.05;
  const CasePtr rightward = load_case("sod", {{"rho_right", "0"}, {"p_right", "0"}});
  const CasePtr leftward =
      load_case("sod", {{"rho_left", "0"}, {"p_left", "0"}, {"rho_right", "1"}, {"p_right", "1"}});
  for (const auto& [test_case, sign] : {std::pair{rightward, 1}, {leftward, -1}}) {
    EXPECT_GT(exact_at(test_case, 0.5 + sign * 0.99 * front, 0.05)[0], 0);
    EXPECT_EQ(exact_at(test_case, 0.5 + sign * 1.01 * front, 0.05), State<double>{});
  }
  EXPECT_EQ(exact_at(load_case("probe-gas-vacuum"), 0.48, 0.05), State<double>{});
}

}  // namespace
}  // namespace weir::detail
