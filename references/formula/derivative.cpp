#include "references/formula/derivative.hpp"

#include <stdexcept>

namespace weir::detail {
namespace {

// Of a table or of a numeric function, which give their own slopes.
Formula slope_of(const Term& term, int argument) {
  if (term.slope_along) throw std::logic_error("a formula has no second derivative");
  Term slope = term;
  slope.slope_along = argument;
  return {std::make_shared<const Term>(std::move(slope))};
}

// The derivative of an operation's result f with respect to one argument, a.
Formula partial(const Formula& f, int argument) {
  using enum Op;
  const Term& term = *f.root;
  const Formula a{term.arguments[argument]};
  const Formula other{term.arguments[term.arguments.size() - 1 - argument]};
  const Formula one = number_formula("1");
  const Formula half = number_formula("0.5");
  const auto side = [&] { return combined(sign, {a - other}); };
  // clang-format off
  switch (term.op) {
    case interpolate: case numeric: return slope_of(term, argument);
    case multiply: return other;
    case divide: return argument == 0 ? one / other : -(f * (one / a));
    case power: return argument == 0 ? combined(chain, {other, combined(power, {a, other - one})})
                                     : f * combined(log, {other});
    case min: return half * (one - side());
    case max: return half * (one + side());
    case abs: return combined(sign, {a});
    case sqrt: return half / f;
    case cbrt: return one / (number_formula("3") * f * f);
    case exp: return f;
    case log: return one / a;
    case sin: return combined(cos, {a});
    case cos: return -combined(sin, {a});
    case tan: return one + f * f;
    case asin: return one / combined(sqrt, {one - a * a});
    case acos: return -one / combined(sqrt, {one - a * a});
    case atan: return one / (one + a * a);
    case sinh: return combined(cosh, {a});
    case cosh: return combined(sinh, {a});
    case tanh: return one - f * f;
    case chain: return other;
    default: return number_formula("0");
  }
  // clang-format on
}

}  // namespace

Formula Differentiator::operator()(const Formula& formula) {
  if (!formula.uses(along_)) return number_formula("0");
  if (formula.root->op == Op::variable) return number_formula("1");
  if (!done_.contains(formula.root)) done_.emplace(formula.root, of_operation(formula.root));
  return {done_.at(formula.root).root, formula.origin};
}

Formula Differentiator::of_operation(const std::shared_ptr<const Term>& tree) {
  std::vector<Formula> slopes;
  for (const auto& argument : tree->arguments) slopes.push_back((*this)({argument}));
  if (tree->op == Op::choose)
    return combined(Op::choose, {{tree->arguments[0]}, slopes[1], slopes[2]});
  if (tree->op == Op::add || tree->op == Op::subtract || tree->op == Op::negate)
    return combined(tree->op, slopes);
  Formula sum = number_formula("0");
  for (int k = 0; k < std::ssize(slopes); ++k) {
    if (!slopes[k].is_zero()) sum = sum + combined(Op::chain, {slopes[k], partial({tree}, k)});
  }
  return sum;
}

}  // namespace weir::detail
