// Derivatives of formulas, as formulas.
#pragma once

#include <map>

#include "references/formula/formula.hpp"

namespace weir::detail {

/// It works on each term once, however many of its formulas share that term. Each branch of a
/// formula has its own derivative, and a tie of `min` or `max` the mean of both.
class Differentiator {
 public:
  explicit Differentiator(Variable along) : along_(along) {}

  /// Of a formula that was left out, it is zero.
  Formula operator()(const Formula& formula);

 private:
  Formula of_operation(const std::shared_ptr<const Term>& tree);

  Variable along_;
  std::map<std::shared_ptr<const Term>, Formula> done_;
};

inline Formula derivative(const Formula& formula, Variable along) {
  return Differentiator(along)(formula);
}

}  // namespace weir::detail
