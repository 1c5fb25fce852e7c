// Finds where formulas change from one branch to another.
#include <set>

#include "references/formula/formula.hpp"

namespace weir::detail {
namespace {

// A defined name is one tree wherever it is used, and is looked at once.
void collect(const Term& term, std::set<const Term*>& seen, std::vector<Formula>& switches) {
  if (term.uses == 0 || !seen.insert(&term).second) return;
  for (const auto& argument : term.arguments) collect(*argument, seen, switches);
  if (term.op == Op::less || term.op == Op::less_equal || term.op == Op::min ||
      term.op == Op::max) {
    switches.push_back(Formula{term.arguments[0]} - Formula{term.arguments[1]});
  } else if (term.op == Op::abs || term.op == Op::sign) {
    switches.push_back({term.arguments[0]});
  } else if (term.op == Op::floor) {
    const Formula angle = parse_formula("pi", {}, "") * Formula{term.arguments[0]};
    switches.push_back(combined(Op::sin, {angle}));
  }
}

}  // namespace

std::vector<Formula> find_switches(const std::vector<Formula>& formulas) {
  std::set<const Term*> seen;
  std::vector<Formula> switches;
  for (const Formula& formula : formulas) {
    if (formula) collect(*formula.root, seen, switches);
  }
  return switches;
}

}  // namespace weir::detail
