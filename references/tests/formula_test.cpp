#include <fmt/format.h>
#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "references/formula/derivative.hpp"
#include "references/formula/evaluator.hpp"
#include "references/tests/properties.hpp"
#include "solvers/numbers/elementary.hpp"
#include "solvers/numbers/real.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

Formula parsed(const std::string& text) {
  return parse_formula(text, {{"x", variable_formula(Variable::x)}}, "here");
}

double value(const std::string& text, double x = 0) { return Evaluator<double>(parsed(text))({x}); }

TEST(Formula, FollowsTheRulesOfMathematics) {
  const std::map<std::string, double> expected{
      {"1 + 2*3", 7},      {"-2^2", -4},        {"2^3^2", 512},          {"2^-1", 0.5},
      {"8/4/2", 1},        {"1 - 2 - 3", -4},   {"1 < 2 < 2", 0},        {"1 <= 2 <= 2", 1},
      {"3 > 2 > 1", 1},    {"1 or 0 and 0", 1}, {"not 1 == 2", 1},       {"1 != 1", 0},
      {"max(1, 5, 3)", 5}, {"1.5D+1", 15},      {"if(0, 1/0, .5)", 0.5}, {"2**3", 8}};
  for (const auto& [text, result] : expected) EXPECT_EQ(value(text), result) << text;
}

TEST(Formula, KeepsAllDigitsInQuad) {
  EXPECT_EQ(constant_value<Quad>(parsed("0.2")), Quad(1) / 5);
  EXPECT_LT(abs(constant_value<Quad>(parsed("sin(pi)"))), epsilon<Quad>());
  EXPECT_LT(abs(constant_value<Quad>(parsed("cbrt(2)^3 - 8^(1/3)"))), 8 * epsilon<Quad>());
}

TEST(Formula, LetsNothingHideNaN) {
  for (const char* text : {"max(0, sqrt(x))", "min(sqrt(x), 0)", "if(sqrt(x) < 1, 1, 2)"}) {
    EXPECT_TRUE(std::isnan(value(text, -1))) << text;
  }
}

TEST(Formula, DifferentiatesEveryFunction) {
  for (const char* text :
       {"sqrt(x)*cbrt(x)", "exp(x)/log(x)", "sin(x) - cos(x) + tan(x)", "asin(x)*acos(x)*atan(x)",
        "sinh(x)*cosh(x)*tanh(x)", "x^x", "(x - 1)^3", "-abs(x - 1)", "max(x, 2*x) + min(x^2, 1)",
        "if(x < 1, x^2, 0)*floor(x + 2)*sign(x)"}) {
    const double slope = Evaluator<double>(derivative(parsed(text), Variable::x))({0.3});
    EXPECT_NEAR(slope, (value(text, 0.300001) - value(text, 0.299999)) / 2e-6, 1e-8) << text;
  }
}

TEST(Formula, NamesEachMistake) {
  const Options expected{{"2 x", "character 3"},
                         {"sqr(x)", "mean 'sqrt'"},
                         {"(1 + 2", "expected ')'"},
                         {"if(1, 2)", "takes 3 arguments"},
                         {"0,2", "with a point"},
                         {"1e999", "not a number in range"},
                         {"", "at the end"},
                         {std::string(65, '(') + "1" + std::string(65, ')'), "more than 64 deep"},
                         {std::string(5000, '1'), "longer than 4096"}};
  for (const auto& entry : expected) {
    EXPECT_THAT([&] { parsed(entry.first); }, ThrowsMessage<InputError>(HasSubstr(entry.second)));
  }
}

struct Expression {
  std::string text;
  double value;
  int binding;  ///< 0 for a sum, 1 for a product, 2 for what needs no brackets
};

// Written with only the brackets that the grammar needs.
Expression any_expression(int depth, double x) {
  const int choice = depth == 0 ? pick(2) : pick(8);
  if (choice == 0) return {"x", x, 2};
  if (choice == 1) {
    const int hundredths = pick(1000);
    return {fmt::format("{}.{:02}", hundredths / 100, hundredths % 100), hundredths / 100.0, 2};
  }
  const Expression a = any_expression(depth - 1, x);
  const auto within = [](const Expression& e, int binding) {
    return e.binding >= binding ? e.text : "(" + e.text + ")";
  };
  if (choice == 2) return {"-" + within(a, 2), -a.value, 2};
  if (choice == 3) return {"sin( " + a.text + " )", Elementary<double>::sin(a.value), 2};
  const Expression b = any_expression(depth - 1, x);
  const int binding = choice < 6 ? 0 : 1;
  const std::array values{a.value + b.value, a.value - b.value, a.value * b.value,
                          a.value / b.value};
  return {
      within(a, binding) + std::string(pick(2), ' ') + "+-*/"[choice - 4] + within(b, binding + 1),
      values[choice - 4], binding};
}

TEST(FormulaProperty, AWrittenExpressionReadsBackWithItsValue) {
  expect_property([] {
    const double x = pick(2000) / 100.0 - 10;
    const Expression expression = any_expression(5, x);
    const double read = value(expression.text, x);
    RC_ASSERT(read == expression.value || (std::isnan(read) && std::isnan(expression.value)));
  });
}

TEST(FormulaProperty, ADamagedFormulaIsReadOrRefusedWithItsOrigin) {
  expect_property([] {
    try {
      value(damaged(any_expression(4, 1).text));
    } catch (const InputError& error) {
      RC_ASSERT(std::string(error.what()).starts_with("here: "));
    }
  });
}

}  // namespace
}  // namespace weir::detail
