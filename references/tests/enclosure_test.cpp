#include "references/formula/enclosure.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "references/exact/given_values.hpp"

namespace weir::detail {
namespace {

Formula of_time(const std::string& text) {
  return parse_formula(text, {{"t", variable_formula(Variable::t)}}, "test");
}

TEST(Enclosure, BoundsTheBendOfEveryOperation) {
  for (const char* text :
       {"t*t - 3*t/(1 + t)", "-t^3 + t^-2 + t^0.3 + 2^t + t^t", "min(t, 1) + max(sin(9*t), 0)",
        "abs(t - 1) + sign(t - 0.7) + floor(3*t)", "sqrt(t) + cbrt(t - 1) + exp(-t) + log(t)",
        "cos(5*t) + tan(t/2) + atan(4*t - 4)", "asin(t/3) + acos(t/4)",
        "sinh(t) - cosh(t - 1) + tanh(9*t - 9)",
        "if(0.5 < t <= 1.2 and not t == 1 or t > 1.7, t, 0)", "exp(-((t - 1.003)/1e-3)^2)"}) {
    const Evaluator<double> value(of_time(text));
    const Encloser encloser(of_time(text));
    for (int k = 0; k < 300; ++k) {
      const double from = 0.1 + 0.006 * k;
      const double span = std::pow(0.1, 0.5 + k % 4);
      const double bound = encloser.over({0, 0, from}, from + span).bend;
      for (int n = 1; n < 20; ++n) {
        const double chord = std::lerp(value({0, 0, from}), value({0, 0, from + span}), n / 20.0);
        ASSERT_LE(std::abs(value({0, 0, from + span * n / 20}) - chord), bound + 1e-12)
            << text << " at " << from;
      }
    }
  }
}

TEST(Course, EndsAStepAtAJumpAndLeavesASlowTideAlone) {
  const Straightness wanted{1e-3, 1e-15, 1e-7};
  const Course pulse = course_of(of_time("if(1e5 < t < 1e5 + 1e-3, 1, 0)"));
  const double start = pulse({}, 1e9, wanted);
  EXPECT_NEAR(start, 1e5, 1e-9);
  EXPECT_NEAR(pulse({0, 0, start}, 1e9, wanted), 1e5 + 1e-3, 1e-9);
  EXPECT_EQ(course_of(of_time("2 + sin(t/7000) + 0.3*cos(t/3000)"))({0, 0, 5000}, 5010, wanted),
            5010);
  EXPECT_FALSE(course_of(of_time("2*pi")));
}

}  // namespace
}  // namespace weir::detail
