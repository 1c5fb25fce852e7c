#include "references/forcing/listing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>
#include <ranges>
#include <set>

#include "references/formula/evaluator.hpp"
#include "weir/error.hpp"

namespace weir::detail {

Listing::Listing(Language language)
    : language_(language), zero_(literal_in(language, "0")), one_(literal_in(language, "1")) {}

std::string Listing::value(const Formula& formula) { return formula ? value(formula.root) : zero_; }

std::string Listing::derivative(const Formula& formula, Variable along) {
  return formula ? derivative(formula.root, along) : zero_;
}

std::string Listing::assign(const std::string& expression, const Names& uses) {
  const auto [entry, is_new] = names_.emplace(expression, fmt::format("v{}", steps_.size() + 1));
  if (is_new) steps_.push_back({entry->second, expression, uses});
  return entry->second;
}

std::string Listing::apply(Op op, const Names& arguments) {
  const std::string& a = arguments.front();
  const std::string& b = arguments.back();
  if ((op == Op::add && a == zero_) || (op == Op::multiply && (a == one_ || b == zero_))) return b;
  if (((op == Op::add || op == Op::subtract) && b == zero_) || (op == Op::negate && a == zero_) ||
      ((op == Op::multiply || op == Op::divide) && (a == zero_ || b == one_)))
    return a;
  if (op == Op::choose && arguments[1] == b) return b;
  // A Fortran compiler refuses a literal outside a function's domain, even in a branch not taken.
  const bool is_literal = std::isdigit(static_cast<unsigned char>(a[0])) != 0;
  const Names all = arguments.size() == 1 && is_literal ? Names{assign(a, {})} : arguments;
  return assign(operation_in(language_, op, all), all);
}

std::string Listing::value(const Tree& tree) {
  if (values_.contains(tree)) return values_.at(tree);
  Names all;
  for (const Tree& argument : tree->arguments) all.push_back(value(argument));
  const auto truth = [&](const std::string& one) { return apply(Op::choose, {one, one_, zero_}); };
  const auto result = [&]() -> std::string {
    switch (tree->op) {
      case Op::number:
        return literal_in(language_, tree->digits);
      case Op::pi:
        return literal_in(language_, fmt::format("{}", std::numbers::pi));
      case Op::variable:
        return std::array{"x", "y", "t"}.at(static_cast<int>(tree->variable));
      case Op::interpolate:
      case Op::numeric:
        throw InputError("a bottom from a file of points cannot be printed as a function");
      case Op::power:
        return power(tree, 0);
      case Op::both:
        return apply(Op::choose, {all[0], truth(all[1]), zero_});
      case Op::either:
        return apply(Op::choose, {all[0], one_, truth(all[1])});
      case Op::negation:
        return apply(Op::choose, {all[0], zero_, one_});
      default:
        return apply(tree->op, all);
    }
  };
  return values_[tree] = result();
}

// The base to the exponent less 0 or 1.
std::string Listing::power(const Tree& tree, int lowered) {
  const std::string base = value(tree->arguments[0]);
  const Formula exponent{tree->arguments[1], ""};
  const double whole = exponent.is_constant() ? Evaluator<double>(exponent)({}) - lowered : 0.5;
  if (whole == 0) return one_;
  if (whole == 1) return base;
  if (whole == std::floor(whole) && std::abs(whole) < 1000)
    return assign(whole_power_in(language_, base, static_cast<int>(whole)), {base});
  return apply(Op::power,
               {base, apply(Op::subtract, {value(exponent), lowered == 1 ? one_ : zero_})});
}

std::string Listing::derivative(const Tree& tree, Variable along) {
  if (!Formula{tree, ""}.uses(along)) return zero_;
  if (tree->op == Op::variable) return one_;
  const std::pair key(tree, along);
  if (derivatives_.contains(key)) return derivatives_.at(key);
  Names slopes;
  for (const Tree& argument : tree->arguments) slopes.push_back(derivative(argument, along));
  if (tree->op == Op::choose)
    return derivatives_[key] = apply(Op::choose, {value(tree->arguments[0]), slopes[1], slopes[2]});
  if (tree->op == Op::add || tree->op == Op::subtract || tree->op == Op::negate)
    return derivatives_[key] = apply(tree->op, slopes);
  std::string sum = zero_;
  for (int k = 0; k < std::ssize(slopes); ++k) {
    if (slopes[k] != zero_)
      sum = apply(Op::add, {sum, apply(Op::multiply, {slopes[k], partial(tree, k)})});
  }
  return derivatives_[key] = sum;
}

std::string Listing::partial(const Tree& tree, int argument) {
  const std::string f = value(tree);
  const std::string a = value(tree->arguments[argument]);
  const std::string other = value(tree->arguments[tree->arguments.size() - 1 - argument]);
  const auto times = [&](const std::string& p, const std::string& q) {
    return apply(Op::multiply, {p, q});
  };
  const auto inverse = [&](const std::string& p) { return apply(Op::divide, {one_, p}); };
  const auto arc = [&] {
    return inverse(apply(Op::sqrt, {apply(Op::subtract, {one_, times(a, a)})}));
  };
  const auto half = [&](const std::string& p) { return times(literal_in(language_, "0.5"), p); };
  const auto side = [&] { return apply(Op::sign, {apply(Op::subtract, {a, other})}); };
  // clang-format off
  switch (tree->op) {
    case Op::multiply: return other;
    case Op::divide: return argument == 0 ? inverse(other) : apply(Op::negate, {apply(Op::divide, {f, a})});
    case Op::power: return argument == 0 ? times(other, power(tree, 1)) : times(f, apply(Op::log, {other}));
    case Op::min: return half(apply(Op::subtract, {one_, side()}));
    case Op::max: return half(apply(Op::add, {one_, side()}));
    case Op::abs: return apply(Op::sign, {a});
    case Op::sqrt: return half(inverse(f));
    case Op::cbrt: return inverse(times(literal_in(language_, "3"), times(f, f)));
    case Op::exp: return f;
    case Op::log: return inverse(a);
    case Op::sin: return apply(Op::cos, {a});
    case Op::cos: return apply(Op::negate, {apply(Op::sin, {a})});
    case Op::tan: return apply(Op::add, {one_, times(f, f)});
    case Op::asin: return arc();
    case Op::acos: return apply(Op::negate, {arc()});
    case Op::atan: return inverse(apply(Op::add, {one_, times(a, a)}));
    case Op::sinh: return apply(Op::cosh, {a});
    case Op::cosh: return apply(Op::sinh, {a});
    case Op::tanh: return apply(Op::subtract, {one_, times(f, f)});
    default: return zero_;
  }
  // clang-format on
}

std::vector<std::array<std::string, 2>> Listing::steps_for(const Names& results) const {
  std::set<std::string> needed(results.begin(), results.end());
  std::vector<std::array<std::string, 2>> steps;
  for (const Step& step : steps_ | std::views::reverse) {
    if (!needed.contains(step.name)) continue;
    needed.insert(step.uses.begin(), step.uses.end());
    steps.push_back({step.name, step.expression});
  }
  std::ranges::reverse(steps);
  return steps;
}

}  // namespace weir::detail
