// Makes formulas out of others.
#include <fmt/format.h>

#include <algorithm>

#include "references/formula/formula.hpp"
#include "support/text/names.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using Tree = std::shared_ptr<const Term>;

// A defined name is one tree wherever it is used, and stays one.
Tree rebuilt(const Tree& tree, const std::vector<Formula>& values, std::map<Tree, Tree>& done) {
  if (tree->uses == 0) return tree;
  if (tree->op == Op::variable) return values[static_cast<int>(tree->variable)].root;
  if (done.contains(tree)) return done.at(tree);
  Term term{.op = tree->op,
            .points = tree->points,
            .function = tree->function,
            .slope_along = tree->slope_along};
  for (const Tree& old : tree->arguments) {
    const Tree& argument = term.arguments.emplace_back(rebuilt(old, values, done));
    term.size += argument->size;
    term.height = std::max(term.height, argument->height + 1);
    term.uses |= argument->uses;
  }
  return done[tree] = std::make_shared<const Term>(std::move(term));
}

bool is_one(const Formula& formula) { return formula.root->digits == "1"; }

std::optional<Formula> without_work(Op op, const Formula& a, const Formula& b) {
  const bool is_product = op == Op::multiply || op == Op::chain;
  if ((op == Op::add && a.is_zero()) || (is_product && (is_one(a) || b.is_zero()))) return b;
  if ((op == Op::add || op == Op::subtract || op == Op::negate) && b.is_zero()) return a;
  if ((is_product || op == Op::divide) && (a.is_zero() || is_one(b))) return a;
  if (op == Op::subtract && a.is_zero()) return -b;
  return {};
}

}  // namespace

bool Formula::is_zero() const {
  return !root || (root->op == Op::number && read_decimal(root->digits) == 0);
}

Formula variable_formula(Variable variable) {
  const std::uint64_t bit = std::uint64_t{1} << static_cast<int>(variable);
  return {std::make_shared<Term>(Term{.op = Op::variable, .variable = variable, .uses = bit}), ""};
}

Formula number_formula(const std::string& digits) {
  return {std::make_shared<Term>(Term{.digits = digits}), ""};
}

Scope scope_of_inputs(const std::vector<std::string>& names) {
  if (names.size() > kMostInputs)
    throw InputError(fmt::format("a formula may have at most {} inputs", kMostInputs));
  Scope scope;
  for (std::size_t k = 0; k < names.size(); ++k)
    scope[names[k]] = variable_formula(static_cast<Variable>(k));
  return scope;
}

Formula combined(Op op, const std::vector<Formula>& arguments) {
  if (const auto simple = without_work(op, arguments.front(), arguments.back())) return *simple;
  if (op == Op::choose && arguments[1].is_zero() && arguments[2].is_zero()) return arguments[1];
  Term term{.op = op};
  for (const Formula& argument : arguments) {
    term.arguments.push_back(argument.root);
    term.uses |= argument.root->uses;
  }
  return {std::make_shared<const Term>(std::move(term))};
}

Formula substituted(const Formula& formula, const std::vector<Formula>& values) {
  std::map<Tree, Tree> done;
  return {formula ? rebuilt(formula.root, values, done) : nullptr, formula.origin};
}

}  // namespace weir::detail
