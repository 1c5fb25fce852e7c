// A formula as a tree that keeps its numbers as text, so that it serves every precision.
#pragma once

#include <array>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace weir::detail {

enum class Op {
  number,
  pi,
  variable,
  interpolate,
  numeric,
  add,
  subtract,
  multiply,
  divide,
  power,
  negate,
  less,
  less_equal,
  equal,
  both,
  either,
  negation,
  choose,
  min,
  max,
  abs,
  sign,
  floor,
  sqrt,
  cbrt,
  exp,
  log,
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  sinh,
  cosh,
  tanh
};

/// `b` is the bottom, or the potential.
enum class Variable { x, y, t, b };

class NumericFunction;

struct Term {
  Op op = Op::number;
  std::string digits{};
  Variable variable{};
  std::vector<std::shared_ptr<const Term>> arguments{};
  std::vector<std::array<double, 2>> points{};  ///< to interpolate, sorted
  std::shared_ptr<const NumericFunction> function{};
  int size = 1;  ///< the terms in the whole tree
  int height = 1;
  unsigned uses = 0;  ///< one bit for each variable in the tree
};

struct Formula {
  std::shared_ptr<const Term> root;  ///< null where a case leaves the formula out
  std::string origin;                ///< where it was written, for messages

  explicit operator bool() const { return root != nullptr; }
  bool uses(Variable variable) const {
    return root && (root->uses >> static_cast<unsigned>(variable) & 1U) != 0;
  }
  bool is_constant() const { return !root || root->uses == 0; }

  /// Throws InputError with the origin.
  [[noreturn]] void fail(const std::string& message) const;
};

/// The names that a formula may use, beside `pi`.
using Scope = std::map<std::string, Formula>;

/// What a formula may depend on.
enum class Dependence { nothing, position, position_and_time };

Formula variable_formula(Variable variable);

/// With each of x, y, t and b replaced by the formula at its place in `values`.
Formula substituted(const Formula& formula, const std::array<Formula, 4>& values);

Formula difference_of(const Formula& a, const Formula& b);

/// Formulas of which one changes its sign wherever any of these jumps or has a kink.
std::vector<Formula> find_switches(const std::vector<Formula>& formulas);

inline constexpr int kLongestFormula = 4096;   ///< characters
inline constexpr int kDeepestFormula = 64;     ///< brackets, calls and signs inside each other
inline constexpr int kLargestFormula = 10000;  ///< terms, with defined names written out
inline constexpr int kTallestFormula = 1000;   ///< operations applied in turn

/// Throws InputError with `origin` and the column of the mistake.
Formula parse_formula(const std::string& text, const Scope& scope, const std::string& origin,
                      Dependence allowed = Dependence::position_and_time);

/// Whether a formula gives this word a meaning of its own.
bool is_reserved_word(const std::string& word);

}  // namespace weir::detail
