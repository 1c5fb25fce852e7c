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

std::string Listing::assign(const std::string& expression, const Names& uses) {
  const auto [entry, is_new] = names_.emplace(expression, fmt::format("v{}", steps_.size() + 1));
  if (is_new) steps_.push_back({entry->second, expression, uses});
  return entry->second;
}

std::string Listing::apply(Op op, const Names& arguments) {
  const std::string& a = arguments.front();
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
        return power(tree);
      case Op::chain:
        return apply(Op::multiply, all);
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

std::string Listing::power(const Tree& tree) {
  const std::string base = value(tree->arguments[0]);
  const Formula exponent{tree->arguments[1], ""};
  const double whole = exponent.is_constant() ? Evaluator<double>(exponent)({}) : 0.5;
  if (whole == 0) return one_;
  if (whole == 1) return base;
  if (whole == std::floor(whole) && std::abs(whole) < 1000)
    return assign(whole_power_in(language_, base, static_cast<int>(whole)), {base});
  return apply(Op::power, {base, value(exponent)});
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
