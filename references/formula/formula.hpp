// A formula as a tree that keeps its numbers as text, so that it serves every precision.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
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
  chain,  ///< a slope times a partial derivative: zero where the slope is, whatever the other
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

/// The place of an input. These are the inputs of a case's formulas, where `b` is the bottom or the
/// potential. Other formulas get theirs from `scope_of_inputs`.
enum class Variable { x, y, t, b };

class NumericFunction;

struct Term {
  Op op = Op::number;
  std::string digits{};
  Variable variable{};
  std::vector<std::shared_ptr<const Term>> arguments{};
  std::vector<std::array<double, 2>> points{};  ///< to interpolate, sorted
  std::shared_ptr<const NumericFunction> function{};
  std::optional<int> slope_along{};  ///< the argument, if this is a slope of either of those
  int size = 1;                      ///< the terms in the whole tree
  int height = 1;
  std::uint64_t uses = 0;  ///< one bit for each variable in the tree
};

struct Formula {
  std::shared_ptr<const Term> root;  ///< null where a case leaves the formula out
  std::string origin;                ///< where it was written, for messages

  explicit operator bool() const { return root != nullptr; }
  bool uses(Variable variable) const {
    return root && (root->uses >> static_cast<unsigned>(variable) & 1U) != 0;
  }
  bool is_constant() const { return !root || root->uses == 0; }
  /// Whether it is written as that number, or left out.
  bool is_zero() const;

  /// Throws InputError with the origin.
  [[noreturn]] void fail(const std::string& message) const;
};

/// The names that a formula may use, beside `pi`.
using Scope = std::map<std::string, Formula>;

/// What a formula may depend on.
enum class Dependence { nothing, position, position_and_time };

Formula variable_formula(Variable variable);
Formula number_formula(const std::string& digits);

inline constexpr std::size_t kMostInputs = 64;

/// Makes each name a variable, with its place in the list. Throws InputError for too many.
Scope scope_of_inputs(const std::vector<std::string>& names);

/// With each variable replaced by the formula at its place in `values`.
Formula substituted(const Formula& formula, const std::vector<Formula>& values);

/// It leaves out the work that a zero or a one would do.
Formula combined(Op op, const std::vector<Formula>& arguments);

inline Formula operator-(const Formula& a) { return combined(Op::negate, {a}); }
inline Formula operator+(const Formula& a, const Formula& b) { return combined(Op::add, {a, b}); }
inline Formula operator-(const Formula& a, const Formula& b) {
  return combined(Op::subtract, {a, b});
}
inline Formula operator*(const Formula& a, const Formula& b) {
  return combined(Op::multiply, {a, b});
}
inline Formula operator/(const Formula& a, const Formula& b) {
  return combined(Op::divide, {a, b});
}

/// Formulas of which one changes its sign wherever any of these jumps or has a kink.
std::vector<Formula> find_switches(const std::vector<Formula>& formulas);

inline constexpr int kLongestFormula = 4096;   ///< characters
inline constexpr int kDeepestFormula = 64;     ///< brackets, calls and signs inside each other
inline constexpr int kLargestFormula = 10000;  ///< terms, with defined names written out
inline constexpr int kTallestFormula = 1000;   ///< operations applied in turn

/// Throws InputError with `origin` and the column of the mistake.
Formula parse_formula(const std::string& text, const Scope& scope, const std::string& origin,
                      Dependence allowed = Dependence::position_and_time);

/// For a short text of weir's own, in which the names may stand for formulas of any size.
Formula parse_own_formula(const std::string& text, const Scope& scope, const std::string& origin);

/// Whether a formula gives this word a meaning of its own.
bool is_reserved_word(const std::string& word);

}  // namespace weir::detail
