// Formulas at many places at once.
#include <gmock/gmock.h>

#include "references/exact/make_problem.hpp"
#include "references/formula/derivative.hpp"
#include "references/formula/evaluator.hpp"
#include "references/formula/numeric_function.hpp"
#include "references/formula/program.hpp"

namespace weir::detail {
namespace {

Formula of_place(const std::string& text) {
  return parse_formula(text, scope_of_inputs({"x", "y", "t", "b"}), "here");
}

template <class Real>
class ManyPlaces : public testing::Test {};
using Reals = testing::Types<float, double, DoubleDouble, Quad>;
TYPED_TEST_SUITE(ManyPlaces, Reals);

TYPED_TEST(ManyPlaces, GetTheBitsOfSingleOnes) {
  using Real = TypeParam;
  std::string many_terms = "0";
  for (int k = 1; k <= 20; ++k)
    many_terms += "+ sin(x/" + std::to_string(k) + ")*t^" + std::to_string(k);
  std::vector<Formula> formulas;
  for (const std::string& text : std::vector<std::string>{
           "2", "t", "b", "exp(-t)*cos(3*t)", "sin(2*pi*(x - t))*cos(2*pi*(x - t)) + tan(y*t)",
           "if(x < t, sqrt(t - x), if(y > 1 and not b == 0, log(x - t), cbrt(x*t)))",
           "max(0, sqrt(x))", "min(x, t)*abs(y - t)*sign(x) + floor(3*x*t)",
           "(1 + x^2)^(t/3) + x^-3", "(x*t)^floor(y)", "asin(x*t/9) + acos(y/9) + atan(x - t)",
           "sinh(x*t) + cosh(x - t)*tanh(900*(y - t))", "x <= t or 1/(y - y) > 0", many_terms}) {
    formulas.push_back(of_place(text));
    formulas.push_back(derivative(formulas.back(), Variable::x));
  }
  const Evaluator<Real> all(formulas);
  for (const Index count : {1, 37, 150}) {
    Places<Real> places(count);
    for (Index n = 0; n < count; ++n) {
      places.x[n] = Real(static_cast<int>(n) - 40) / Real(30);
      places.y[n] = Real(static_cast<int>(n % 7)) / Real(2);
      places.b[n] = Real(static_cast<int>(n % 3));
    }
    const Timeline<Real> timeline = all.at(places);
    std::vector<Real> values(formulas.size() * count);
    for (const Real& time : {Real(0), Real(Real(7) / Real(10))}) {
      timeline(time, {values.data(), count});
      for (std::size_t k = 0; k < formulas.size(); ++k) {
        const Evaluator<Real> one(formulas[k]);
        for (Index n = 0; n < count; ++n) {
          const Real expected = one(places.at(n, time));
          const Real& found = values[k * count + n];
          ASSERT_TRUE(found == expected || (!isfinite(found) && !isfinite(expected)))
              << "formula " << k << " at place " << n;
        }
      }
    }
  }
}

TEST(NamedInputs, ServeAsVariablesOfValuesAndDerivatives) {
  const Scope scope = scope_of_inputs({"area", "flow", "width", "g", "stiffness", "x"});
  const Formula flux = parse_formula("flow^2/area + stiffness*area^1.5/width + g*x", scope, "law");
  const Evaluator<double> both({flux, derivative(flux, scope.at("stiffness").root->variable)});
  std::array<double, 2> values{};
  both(std::array{4.0, 6.0, 2.0, 10.0, 3.0, 0.5}, values);
  EXPECT_THAT(values, testing::ElementsAre(9 + 12 + 5, 4));

  const std::array<std::array<double, 2>, 5> rows{{{4, 1}, {6, 2}, {2, 1}, {10, 0}, {3, 7}}};
  std::array<double, 4> many{};
  both.at(
      std::array{rows[0].data(), rows[1].data(), rows[2].data(), rows[3].data(), rows[4].data()}, 2,
      scope.at("x").root->variable)(0.5, {many.data(), 2});
  EXPECT_THAT(many, testing::ElementsAre(26, 11, 4, 1));
  EXPECT_THROW(scope_of_inputs(std::vector<std::string>(kMostInputs + 1)), InputError);
}

TEST(Program, WorksOutACommonTermOnce) {
  const Graph graph({of_place("exp(x + t)*y"), of_place("exp(x + t)*y + 1")});
  int exponentials = 0;
  for (int node = 0; node < graph.size(); ++node) exponentials += graph[node].op == Op::exp ? 1 : 0;
  EXPECT_EQ(exponentials, 1);
  EXPECT_THAT(graph[graph.results()[1]].arguments, testing::Contains(graph.results()[0]));
}

struct Counter {
  int* calls;
  template <class Real>
  Graded<Real> at(const std::array<Real, 2>& place, bool /*with_slopes*/) const {
    ++*calls;
    return {place[0]};
  }
};

TEST(Program, RepeatsNeitherTermsOfThePlaceNorOfTheTimeAndSkipsABranchNotTaken) {
  std::array<int, 3> calls{};
  Scope scope = scope_of_inputs({"x", "y", "t"});
  const std::array arguments{"x", "t", "x*t"};
  for (int k = 0; k < 3; ++k) {
    scope["f" + std::to_string(k)] =
        applied(std::make_shared<InEachPrecision<Counter>>(Counter{&calls[k]}),
                {of_place(arguments[k])}, "here");
  }
  Places<double> places(100);
  for (int n = 0; n < 100; ++n) places.x[n] = n;
  const auto timeline =
      Evaluator<double>(parse_formula("f0*f1 + if(x < t, f2, 0)", scope, "here")).at(places);
  std::array<double, 100> values{};
  for (const double time : {-1.0, -2.0, -3.0}) timeline(time, {values.data(), 100});
  EXPECT_THAT(calls, testing::ElementsAre(100, 3, 0));
  EXPECT_EQ(values[99], -297);
}

TEST(Derivative, IsZeroWhereTheInnerSlopeIsWhateverTheOuterOne) {
  for (const char* text : {"sqrt(x^2 + y^2)", "sqrt(max(0, x - 1))", "exp(-(1/max(0, x - 1))^2)"})
    EXPECT_EQ(Evaluator<double>(derivative(of_place(text), Variable::x))({}), 0) << text;
}

TEST(Formula, GivesWholePowersAndRootsExactly) {
  for (const auto& [text, value] : {std::pair("10^6", 1e6),
                                    {"10^(2*3)", 1e6},
                                    {"10^-3", 1e-3},
                                    {"9^0.5", 3.0},
                                    {"4^(3/2)", 8.0},
                                    {"(-2)^3", -8.0},
                                    {"cbrt(27)", 3.0}})
    EXPECT_EQ(constant_value<double>(of_place(text)), value) << text;
}

TEST(ManyPlacesOfACase, NameTheFirstAtWhichAValueCannotBe) {
  const CasePtr test_case = parse_case(
      "format = 1\ngravity = 1\ndomain = [0, 1]\nend_time = 1\n[exact]\nh = '1 - x*t'\n"
      "[boundary]\nleft = 'wall'\nright = 'wall'\n",
      "here");
  const auto problem = make_problem<double>(*test_case, {4, 1});
  Places<double> places(3);
  places.x = {0.1, 0.6, 0.9};
  EXPECT_THAT([&] { problem->exact.at(places, 2); },
              testing::ThrowsMessage<InputError>(
                  testing::HasSubstr("the depth is negative at x = 0.6, t = 2")));
}

}  // namespace
}  // namespace weir::detail
