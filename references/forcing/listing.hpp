// Formulas as a list of assignments, each made once.
#pragma once

#include "references/forcing/language.hpp"

namespace weir::detail {

/// Its functions return the name or the literal that holds their result.
class Listing {
 public:
  explicit Listing(Language language);

  /// A formula that was left out is zero. It must not use `b`.
  std::string value(const Formula& formula);

  /// The assignments that these results need.
  std::vector<std::array<std::string, 2>> steps_for(const Names& results) const;

 private:
  using Tree = std::shared_ptr<const Term>;

  struct Step {
    std::string name;
    std::string expression;
    Names uses;
  };

  std::string value(const Tree& tree);
  std::string power(const Tree& tree);
  std::string apply(Op op, const Names& arguments);
  std::string assign(const std::string& expression, const Names& uses);

  Language language_;
  std::string zero_;
  std::string one_;
  std::vector<Step> steps_;
  std::map<std::string, std::string> names_;  ///< by expression
  std::map<Tree, std::string> values_;
};

}  // namespace weir::detail
