// A function of one or two numbers that no formula gives, as a part of a formula.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "references/formula/formula.hpp"
#include "weir/number.hpp"
#include "weir/wide.hpp"

namespace weir::detail {

/// A value with its derivative along each argument.
template <class Real>
struct Graded {
  Real value = Real(0);
  std::array<Real, 2> slopes{};
};

/// Single precision is served by double, and double-double by quad. The slopes may be left out
/// unless they are asked for.
class NumericFunction {
 public:
  virtual ~NumericFunction() = default;
  virtual Graded<double> at(const std::array<double, 2>& place, bool with_slopes) const = 0;
  virtual Graded<Quad> at(const std::array<Quad, 2>& place, bool with_slopes) const = 0;
  virtual Graded<Wide> at(const std::array<Wide, 2>& place, bool with_slopes) const = 0;

  /// Where it has kinks along each argument, sorted.
  std::array<std::vector<double>, 2> knots;
};

/// `Function` has one `at` for any number type.
template <class Function>
class InEachPrecision final : public NumericFunction {
 public:
  template <class... Arguments>
  explicit InEachPrecision(Arguments&&... arguments)
      : function_(std::forward<Arguments>(arguments)...) {}

  Graded<double> at(const std::array<double, 2>& place, bool with_slopes) const override {
    return function_.at(place, with_slopes);
  }
  Graded<Quad> at(const std::array<Quad, 2>& place, bool with_slopes) const override {
    return function_.at(place, with_slopes);
  }
  Graded<Wide> at(const std::array<Wide, 2>& place, bool with_slopes) const override {
    return function_.at(place, with_slopes);
  }

 private:
  Function function_;
};

/// The function of one or two formulas.
inline Formula applied(std::shared_ptr<const NumericFunction> function,
                       const std::vector<Formula>& arguments, const std::string& origin) {
  Term term{.op = Op::numeric, .function = std::move(function)};
  for (const Formula& argument : arguments) {
    term.arguments.push_back(argument.root);
    term.uses |= argument.root->uses;
  }
  return {std::make_shared<const Term>(std::move(term)), origin};
}

}  // namespace weir::detail
