// Evaluates formulas in the working precision.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "references/formula/formula.hpp"
#include "solvers/grid/place_function.hpp"

namespace weir::detail {

/// Some formulas, whose common terms are worked out once. Copies share their work, and any number
/// of threads may use one.
template <class Real>
class Evaluator {
 public:
  /// A formula that was left out is zero.
  explicit Evaluator(const std::vector<Formula>& formulas);
  explicit Evaluator(const Formula& formula) : Evaluator(std::vector{formula}) {}

  /// `inputs` has the value of each variable, and `values` gets that of each formula.
  void operator()(std::span<const Real> inputs, std::span<Real> values) const;

  /// Of the first formula.
  Real operator()(const Place<Real>& place) const;

  /// At `count` points at once, with the same bits. `rows` has the values of each variable at
  /// those points, but for `free`, whose one value the result takes. Terms without that variable
  /// are worked out now, and terms in it alone once in each call.
  Timeline<Real> at(std::span<const Real* const> rows, Index count, Variable free) const;

  Timeline<Real> at(const Places<Real>& places) const;

 private:
  struct Compiled;
  std::shared_ptr<Compiled> compiled_;
};

/// The value of a formula without variables. Throws InputError unless it is finite.
template <class Real>
Real constant_value(const Formula& formula);

}  // namespace weir::detail
