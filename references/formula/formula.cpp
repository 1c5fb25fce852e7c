// A recursive descent parser. From the loosest binding to the tightest: or, and, not,
// comparisons, + and -, * and /, a sign, and ^, which groups to the right.
#include "references/formula/formula.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <string_view>

#include "support/text/names.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using Tree = std::shared_ptr<const Term>;

struct Signature {
  Op op;
  std::size_t arguments;
};

const std::map<std::string, Signature>& functions() {
  static const std::map<std::string, Signature> all{
      {"if", {Op::choose, 3}},   {"min", {Op::min, 2}},   {"max", {Op::max, 2}},
      {"pow", {Op::power, 2}},   {"abs", {Op::abs, 1}},   {"sign", {Op::sign, 1}},
      {"floor", {Op::floor, 1}}, {"sqrt", {Op::sqrt, 1}}, {"cbrt", {Op::cbrt, 1}},
      {"exp", {Op::exp, 1}},     {"log", {Op::log, 1}},   {"sin", {Op::sin, 1}},
      {"cos", {Op::cos, 1}},     {"tan", {Op::tan, 1}},   {"asin", {Op::asin, 1}},
      {"acos", {Op::acos, 1}},   {"atan", {Op::atan, 1}}, {"sinh", {Op::sinh, 1}},
      {"cosh", {Op::cosh, 1}},   {"tanh", {Op::tanh, 1}}};
  return all;
}

template <class Map>
Names keys_of(const Map& map) {
  Names keys;
  for (const auto& entry : map) keys.push_back(entry.first);
  return keys;
}

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_in_word(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }

bool keeps_to(const Formula& formula, Dependence allowed) {
  if (allowed == Dependence::nothing) return formula.is_constant();
  return allowed == Dependence::position_and_time || !formula.uses(Variable::t);
}

class Parser {
 public:
  Parser(const std::string& text, const Scope& scope, const std::string& origin, Dependence allowed)
      : text_(text), scope_(scope), origin_(origin), allowed_(allowed) {}

  Tree parse() {
    Tree tree = disjunction();
    if (peek() == ',') fail("unexpected ','; write decimals with a point");
    if (at_ < text_.size()) fail("expected an operator");
    return tree;
  }

 private:
  Tree disjunction() {
    Tree tree = conjunction();
    while (accept("or")) tree = make(Op::either, {tree, conjunction()});
    return tree;
  }

  Tree conjunction() {
    Tree tree = negation();
    while (accept("and")) tree = make(Op::both, {tree, negation()});
    return tree;
  }

  Tree negation() {
    if (!accept("not")) return comparison();
    return make(Op::negation, {nested(&Parser::negation)});
  }

  // A chain, a < b < c, has its mathematical meaning.
  Tree comparison() {
    Tree left = sum();
    Tree chain;
    while (true) {
      const auto symbols = {"<=", ">=", "==", "!=", "<", ">"};
      const auto* found = std::ranges::find_if(symbols, [&](const char* s) { return accept(s); });
      if (found == symbols.end()) return chain ? chain : left;
      const Tree right = sum();
      const Tree link = compare(*found, left, right);
      chain = chain ? make(Op::both, {chain, link}) : link;
      left = right;
    }
  }

  Tree compare(std::string_view symbol, const Tree& left, const Tree& right) {
    if (symbol == "==") return make(Op::equal, {left, right});
    if (symbol == "!=") return make(Op::negation, {make(Op::equal, {left, right})});
    const Op op = symbol.size() == 2 ? Op::less_equal : Op::less;
    return symbol[0] == '<' ? make(op, {left, right}) : make(op, {right, left});
  }

  Tree sum() {
    Tree tree = product();
    while (peek() == '+' || peek() == '-') {
      const Op op = text_[at_++] == '+' ? Op::add : Op::subtract;
      tree = make(op, {tree, product()});
    }
    return tree;
  }

  Tree product() {
    Tree tree = factor();
    while (peek() == '*' || peek() == '/') {
      const Op op = text_[at_++] == '*' ? Op::multiply : Op::divide;
      tree = make(op, {tree, factor()});
    }
    return tree;
  }

  Tree factor() {
    if (accept("-")) return make(Op::negate, {nested(&Parser::factor)});
    if (accept("+")) return nested(&Parser::factor);
    Tree base = primary();
    // Not `?:`. If the exponent throws there, GCC 12 destroys the list after its scope has ended.
    if (!accept("^") && !accept("**")) return base;
    return make(Op::power, {base, nested(&Parser::factor)});
  }

  Tree primary() {
    if (accept("(")) {
      Tree tree = nested(&Parser::disjunction);
      if (!accept(")")) fail("expected ')'");
      return tree;
    }
    if (is_digit(peek()) || peek() == '.') return number();
    if (!is_in_word(peek())) fail("expected a number, a name or '('");
    const std::size_t start = at_;
    while (is_in_word(text_[at_])) ++at_;
    const std::string word = text_.substr(start, at_ - start);
    const auto name = scope_.find(word);
    if (name != scope_.end()) return name->second.root;
    if (word == "pi") return make(Op::pi, {});
    const bool called = accept("(");
    if (called && functions().contains(word)) return call(word);
    at_ = start;
    if (called) fail(unknown_name("function", word, keys_of(functions())));
    if (functions().contains(word)) fail(word + " needs its arguments in brackets");
    Names valid = keys_of(scope_);
    std::erase_if(valid,
                  [&](const std::string& own) { return !keeps_to(scope_.at(own), allowed_); });
    valid.emplace_back("pi");
    fail(unknown_name("name", word, valid));
  }

  Tree number() {
    const std::size_t start = at_;
    while (is_digit(text_[at_]) || text_[at_] == '.') ++at_;
    std::string digits = text_.substr(start, at_ - start);
    if (std::string_view("eEdD").find(text_[at_]) != std::string_view::npos) {
      std::size_t end = at_ + (text_[at_ + 1] == '+' || text_[at_ + 1] == '-' ? 2 : 1);
      if (is_digit(text_[end])) {
        while (is_digit(text_[end])) ++end;
        digits += "e" + text_.substr(at_ + 1, end - at_ - 1);
        at_ = end;
      }
    }
    if (!is_decimal(digits)) {
      at_ = start;
      fail(fmt::format("'{}' is not a number in range", digits.substr(0, 40)));
    }
    return std::make_shared<Term>(Term{.digits = digits});
  }

  Tree call(const std::string& name) {
    const auto [op, wanted] = functions().at(name);
    std::vector<Tree> arguments;
    do {
      arguments.push_back(nested(&Parser::disjunction));
    } while (accept(","));
    if (!accept(")")) fail("expected ',' or ')'");
    while ((op == Op::min || op == Op::max) && arguments.size() > 2) {
      arguments[0] = make(op, {arguments[0], arguments.back()});
      arguments.pop_back();
    }
    if (arguments.size() != wanted) {
      fail(fmt::format("{} takes {} argument{}, not {}", name, wanted, wanted == 1 ? "" : "s",
                       arguments.size()));
    }
    return make(op, std::move(arguments));
  }

  Tree nested(Tree (Parser::*rule)()) {
    if (++depth_ > kDeepestFormula) fail(fmt::format("nested more than {} deep", kDeepestFormula));
    Tree tree = (this->*rule)();
    --depth_;
    return tree;
  }

  Tree make(Op op, std::vector<Tree> arguments) {
    Term term{.op = op, .arguments = std::move(arguments)};
    for (const Tree& argument : term.arguments) {
      term.size += argument->size;
      term.height = std::max(term.height, argument->height + 1);
      term.uses |= argument->uses;
    }
    if (term.size > kLargestFormula) fail(fmt::format("more than {} terms", kLargestFormula));
    if (term.height > kTallestFormula) {
      fail(fmt::format("more than {} operations in a row", kTallestFormula));
    }
    return std::make_shared<Term>(std::move(term));
  }

  char peek() {
    while (std::isspace(static_cast<unsigned char>(text_[at_])) != 0) ++at_;
    return text_[at_];
  }

  bool accept(std::string_view token) {
    peek();
    if (text_.compare(at_, token.size(), token) != 0) return false;
    if (is_in_word(token.back()) && is_in_word(text_[at_ + token.size()])) return false;
    at_ += token.size();
    return true;
  }

  [[noreturn]] void fail(const std::string& message) const {
    const std::string place =
        at_ < text_.size() ? fmt::format("character {}", at_ + 1) : std::string("the end");
    throw InputError(fmt::format("{}: at {} of the formula: {}", origin_, place, message));
  }

  const std::string& text_;
  const Scope& scope_;
  const std::string& origin_;
  Dependence allowed_;
  std::size_t at_ = 0;
  int depth_ = 0;
};

}  // namespace

void Formula::fail(const std::string& message) const { throw InputError(origin + ": " + message); }

Formula parse_formula(const std::string& text, const Scope& scope, const std::string& origin,
                      Dependence allowed) {
  if (text.size() > kLongestFormula) {
    throw InputError(
        fmt::format("{}: the formula is longer than {} characters", origin, kLongestFormula));
  }
  const std::string plain = in_plain_signs(text);
  Formula formula{Parser(plain, scope, origin, allowed).parse(), origin};
  if (keeps_to(formula, allowed)) return formula;
  formula.fail(allowed == Dependence::nothing ? "may not depend on position or time"
                                              : "may not depend on t");
}

Formula parse_own_formula(const std::string& text, const Scope& scope, const std::string& origin) {
  std::vector<Formula> values;
  for (const auto& entry : scope) values.push_back(entry.second);
  return substituted(parse_formula(text, scope_of_inputs(keys_of(scope)), origin), values);
}

bool is_reserved_word(const std::string& word) {
  return functions().contains(word) || contains({"and", "or", "not", "pi"}, word);
}

}  // namespace weir::detail
