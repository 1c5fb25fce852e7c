// Puts formulas in place of variables.
#include <algorithm>

#include "references/formula/formula.hpp"

namespace weir::detail {
namespace {

using Tree = std::shared_ptr<const Term>;

// A defined name is one tree wherever it is used, and stays one.
Tree rebuilt(const Tree& tree, const std::array<Formula, 4>& values, std::map<Tree, Tree>& done) {
  if (tree->uses == 0) return tree;
  if (tree->op == Op::variable) return values[static_cast<int>(tree->variable)].root;
  if (done.contains(tree)) return done.at(tree);
  Term term{.op = tree->op, .points = tree->points, .function = tree->function};
  for (const Tree& old : tree->arguments) {
    const Tree& argument = term.arguments.emplace_back(rebuilt(old, values, done));
    term.size += argument->size;
    term.height = std::max(term.height, argument->height + 1);
    term.uses |= argument->uses;
  }
  return done[tree] = std::make_shared<const Term>(std::move(term));
}

}  // namespace

Formula substituted(const Formula& formula, const std::array<Formula, 4>& values) {
  std::map<Tree, Tree> done;
  return {formula ? rebuilt(formula.root, values, done) : nullptr, formula.origin};
}

}  // namespace weir::detail
