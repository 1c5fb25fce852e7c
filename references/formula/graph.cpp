#include "references/formula/graph.hpp"

#include <algorithm>
#include <cmath>

#include "support/text/names.hpp"

namespace weir::detail {
namespace {

constexpr double kLargestLoweredPower = 64;

// The value of a term that is a multiple of 1/2 in every precision.
std::optional<double> value_in_halves(const Term& term) {
  constexpr std::size_t kDigitsOfDouble = 15;
  std::vector<double> values;
  for (const auto& argument : term.arguments) {
    const std::optional<double> value = term.uses == 0 ? value_in_halves(*argument) : std::nullopt;
    if (!value) return {};
    values.push_back(*value);
  }
  std::optional<double> value;
  if (term.op == Op::number && term.digits.size() <= kDigitsOfDouble)
    value = read_decimal(term.digits);
  if (term.op == Op::negate) value = -values[0];
  if (term.op == Op::add) value = values[0] + values[1];
  if (term.op == Op::subtract) value = values[0] - values[1];
  if (term.op == Op::divide) value = values[0] / values[1];
  const bool fits =
      value && std::abs(*value) <= kLargestLoweredPower && 2 * *value == std::floor(2 * *value);
  return fits ? value : std::nullopt;
}

}  // namespace

Graph::Graph(const std::vector<Formula>& formulas) {
  for (const Formula& formula : formulas)
    results_.push_back(formula ? add(formula.root) : number("0"));
  by_term_.clear();
  by_content_.clear();
}

int Graph::add(const Tree& tree) {
  if (const auto known = by_term_.find(tree); known != by_term_.end()) return known->second;
  const int node = lower(tree);
  return by_term_[tree] = node;
}

int Graph::lower(const Tree& tree) {
  std::vector<int> arguments;
  for (const Tree& argument : tree->arguments) arguments.push_back(add(argument));
  const auto choose = [&](int condition, int yes, int no) {
    return find_or_add(Op::choose, {condition, yes, no});
  };
  const auto truth = [&](int node) { return choose(node, number("1"), number("0")); };
  switch (tree->op) {
    case Op::both:
      return choose(arguments[0], truth(arguments[1]), number("0"));
    case Op::either:
      return choose(arguments[0], number("1"), truth(arguments[1]));
    case Op::negation:
      return choose(arguments[0], number("0"), number("1"));
    case Op::power:
      if (const double exponent = value_in_halves(*tree->arguments[1]).value_or(0); exponent != 0)
        return lower_power(arguments[0], static_cast<int>(2 * exponent));
      return find_or_add(Op::power, arguments);
    default:
      return find_or_add(tree->op, arguments, tree->op <= Op::numeric ? tree : nullptr);
  }
}

int Graph::lower_power(int base, int halves) {
  if (halves < 0) return find_or_add(Op::divide, {number("1"), lower_power(base, -halves)});
  if (halves == 1) return find_or_add(Op::sqrt, {base});
  if (halves == 2) return base;
  const int part = halves % 2 != 0 ? 1 : halves % 4 != 0 ? 2 : halves / 2;
  const int first = lower_power(base, halves - part);
  return find_or_add(Op::multiply, {first, 2 * part == halves ? first : lower_power(base, part)});
}

int Graph::find_or_add(Op op, const std::vector<int>& arguments, const Tree& term) {
  Node node{.op = op, .uses = term ? term->uses : 0, .term = term};
  std::ranges::copy(arguments, node.arguments.begin());
  for (const int argument : arguments) node.uses |= nodes_[argument].uses;
  const Term plain;
  const Term& own = term ? *term : plain;
  const void* source = op == Op::interpolate ? static_cast<const void*>(&own) : own.function.get();
  const int index =
      op == Op::variable ? static_cast<int>(own.variable) : own.slope_along.value_or(-1);
  const auto [entry, is_new] =
      by_content_.try_emplace({op, node.arguments, own.digits, source, index}, size());
  if (is_new) nodes_.push_back(std::move(node));
  return entry->second;
}

}  // namespace weir::detail
